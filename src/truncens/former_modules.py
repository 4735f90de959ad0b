"""Lets pickles of earlier releases, which name each object's module, find what has moved."""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType

# For each former module: the present home of each name that a pickle may hold. A home with a colon
# gives the present name too.
_RULES = {f"_{name}": f"intervals.stored:{name}" for name in ("by_sum", "by_marks", "survivors")}
_UNUSED = {"log_likelihood": "intervals.stored:unused"}
_PACKAGES = {
    "truncated": {
        "fit_truncated": "truncated.fit",
        "truncated_moments": "truncated.fit",
        "_log_likelihood": "intervals.stored:unused",
    },
    "censored": {
        "fit_censored": "censored.fit",
        "BatchFit": "censored.batch",
        "fit_censored_batch": "censored.batch",
    },
    "selected": {"fit_selected": "selected.fit"} | _RULES,
    "concomitant": {"fit_concomitant": "concomitant.fit"} | _RULES,
    "ranks": dict.fromkeys(("OrderStatistics", "normal_order_statistics"), "ranks.moments"),
}
_GONE = {
    "distribution": {"_LinearExponential": "ranks.law"},
    "linear_exponential_law": {"_LinearExponential": "ranks.law"},
    "linexp": {"order_statistics": "ranks.linear_exponential"},
    "linear_exponential_ranks": {"order_statistics": "ranks.linear_exponential"},
    "rank_moments": _PACKAGES["ranks"],
    "normal": _PACKAGES["truncated"],
    "censored_batch": _PACKAGES["censored"],
    "censored_likelihood": {"Sample": "intervals.stored:Censored"} | _UNUSED,
    "truncated_censored": {"Rows": "likelihood.sample:Sample"} | _UNUSED,
    "power": dict.fromkeys(("Power", "independence_power"), "concomitant.power"),
    "profile": {"Profile": "intervals.stored:StoredProfile"},
    "joint_profile": {"JointProfile": "intervals.stored:StoredJoint"},
}
# Modules that are still here, but have lost names.
_THINNED = {
    "selected.fit": _RULES,
    "concomitant.fit": _RULES,
    "intervals.joint_likelihood": _GONE["joint_profile"],
}


def finder(module: str) -> Callable[[str], object]:
    """The `__getattr__` of a former module."""
    homes = (_PACKAGES | _GONE | _THINNED)[module]

    def find(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module 'truncens.{module}' has no attribute {name!r}")
        home, _, renamed = homes[name].partition(":")
        return getattr(import_module(f"truncens.{home}"), renamed or name)

    return find


def register() -> None:
    for name in _GONE:
        module = sys.modules[f"truncens.{name}"] = ModuleType(f"truncens.{name}")
        vars(module)["__getattr__"] = finder(name)
