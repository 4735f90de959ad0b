"""Lets pickles of earlier releases, which name each object's module, find what has moved.

Each table lists former modules of truncens. For each, it gives the present home of every name that
a pickle may hold. A home is a module, followed by a colon and the present name if that differs.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from types import ModuleType

Homes = dict[str, str]

_TRUNCATED: Homes = {
    "fit_truncated": "truncated.fit",
    "truncated_moments": "truncated.fit",
    "_log_likelihood": "intervals.stored:unused",
}
_CENSORED: Homes = {
    "fit_censored": "censored.fit",
    "BatchFit": "censored.batch",
    "fit_censored_batch": "censored.batch",
}
_RULES: Homes = {
    "_by_sum": "intervals.stored:by_sum",
    "_by_marks": "intervals.stored:by_marks",
    "_survivors": "intervals.stored:survivors",
}
_RANKS: Homes = {"OrderStatistics": "ranks.moments", "normal_order_statistics": "ranks.moments"}

# These still exist, and ask `finder` for the names that they have lost.
_STILL_HERE: dict[str, Homes] = {
    "truncated": _TRUNCATED,
    "censored": _CENSORED,
    "selected": {"fit_selected": "selected.fit"} | _RULES,
    "selected.fit": _RULES,
    "concomitant": {"fit_concomitant": "concomitant.fit"} | _RULES,
    "concomitant.fit": _RULES,
    "ranks": _RANKS,
}
# These have no file any more, so `register` puts stand-ins in their place.
_GONE: dict[str, Homes] = {
    "distribution": {"_LinearExponential": "ranks.law"},
    "linear_exponential_law": {"_LinearExponential": "ranks.law"},
    "linexp": {"order_statistics": "ranks.linear_exponential"},
    "linear_exponential_ranks": {"order_statistics": "ranks.linear_exponential"},
    "rank_moments": _RANKS,
    "normal": _TRUNCATED,
    "censored_batch": _CENSORED,
    "censored_likelihood": {
        "Sample": "intervals.stored:Censored",
        "log_likelihood": "intervals.stored:unused",
    },
    "truncated_censored": {
        "Rows": "likelihood.sample:Sample",
        "log_likelihood": "intervals.stored:unused",
    },
    "power": {"Power": "concomitant.power", "independence_power": "concomitant.power"},
    "profile": {"Profile": "intervals.stored:StoredProfile"},
    "joint_profile": {"JointProfile": "intervals.stored:StoredJoint"},
    "intervals.joint_likelihood": {"JointProfile": "intervals.stored:StoredJoint"},
    "intervals.joint_sample": {
        "JointSample": "likelihood.joint.sample",
        "Rule": "likelihood.joint.sample",
    },
}


def finder(module: str) -> Callable[[str], object]:
    """The `__getattr__` of a former module, which fetches each name from its present home."""
    homes = (_STILL_HERE | _GONE)[module]

    def find(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module 'truncens.{module}' has no attribute {name!r}")
        home, _, present_name = homes[name].partition(":")
        return getattr(import_module(f"truncens.{home}"), present_name or name)

    return find


def register() -> None:
    """Makes every module that is gone importable again."""
    for name in _GONE:
        module = ModuleType(f"truncens.{name}")
        vars(module)["__getattr__"] = finder(name)
        sys.modules[module.__name__] = module
