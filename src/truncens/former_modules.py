"""Lets pickles of earlier releases, which name each object's module, find what has moved."""

import sys
from functools import partial
from importlib import import_module
from types import ModuleType

# For each former module: the present home of each name that a pickle may hold.
MOVED = {
    "distribution": {"_LinearExponential": "linear_exponential_law"},
    "linexp": {"order_statistics": "linear_exponential_ranks"},
    "normal": {"truncated_moments": "truncated"},
    "ranks": {"OrderStatistics": "rank_moments", "normal_order_statistics": "rank_moments"},
}


def find(homes: dict[str, str], name: str) -> object:
    if name not in homes:
        raise AttributeError(name)
    return getattr(import_module(f"truncens.{homes[name]}"), name)


def register() -> None:
    for name, homes in MOVED.items():
        module = sys.modules[f"truncens.{name}"] = ModuleType(f"truncens.{name}")
        vars(module)["__getattr__"] = partial(find, homes)
