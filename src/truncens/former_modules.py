"""Lets pickles of earlier releases, which name each object's module, find what has moved."""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType

# For each former module: the present home of each name that a pickle may hold. A home with a colon
# gives the present name too.
_PACKAGES = {
    "truncated": {
        "fit_truncated": "truncated.fit",
        "truncated_moments": "truncated.fit",
        "_log_likelihood": "intervals.likelihood:log_likelihood",
    },
    "censored": {
        "fit_censored": "censored.fit",
        "BatchFit": "censored.batch",
        "fit_censored_batch": "censored.batch",
    },
    "selected": dict.fromkeys(("fit_selected", "_by_sum", "_by_marks"), "selected.fit"),
    "concomitant": dict.fromkeys(("fit_concomitant", "_survivors"), "concomitant.fit"),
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
    "censored_likelihood": dict.fromkeys(("Sample", "log_likelihood"), "censored.likelihood"),
    "truncated_censored": dict.fromkeys(("Rows", "log_likelihood"), "intervals.likelihood"),
    "power": dict.fromkeys(("Power", "independence_power"), "concomitant.power"),
    "profile": {"Profile": "intervals.stored:StoredProfile"},
    "joint_profile": {"JointProfile": "intervals.joint_likelihood"},
}


def finder(module: str) -> Callable[[str], object]:
    """The `__getattr__` of a former module."""
    homes = (_PACKAGES | _GONE)[module]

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
