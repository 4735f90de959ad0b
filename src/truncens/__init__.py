"""Estimation from truncated and censored samples.

The names in `__all__` are the public interface. Submodules may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from truncens.censored import fit_censored, fit_censored_batch
    from truncens.concomitant import fit_concomitant
    from truncens.distribution import linear_exponential
    from truncens.errors import InputError, NoEstimateError
    from truncens.fit import Fit
    from truncens.linexp import order_statistics
    from truncens.normal import truncated_moments
    from truncens.power import independence_power
    from truncens.ranks import normal_order_statistics
    from truncens.selected import fit_selected
    from truncens.summary import Summary
    from truncens.truncated import fit_truncated

__version__ = "0.1.0"
__all__ = [
    "Fit",
    "InputError",
    "NoEstimateError",
    "Summary",
    "fit_censored",
    "fit_censored_batch",
    "fit_concomitant",
    "fit_selected",
    "fit_truncated",
    "independence_power",
    "linear_exponential",
    "normal_order_statistics",
    "order_statistics",
    "truncated_moments",
]

# Loaded on first use: the command line starts at once, and a workflow step depends only on the
# methods that it imports.
_HOME = {
    "Fit": "fit",
    "InputError": "errors",
    "NoEstimateError": "errors",
    "Summary": "summary",
    "fit_censored": "censored",
    "fit_censored_batch": "censored",
    "fit_concomitant": "concomitant",
    "fit_selected": "selected",
    "fit_truncated": "truncated",
    "independence_power": "power",
    "linear_exponential": "distribution",
    "normal_order_statistics": "ranks",
    "order_statistics": "linexp",
    "truncated_moments": "normal",
}


def __getattr__(name: str) -> object:
    if name not in _HOME:
        raise AttributeError(f"module 'truncens' has no attribute {name!r}")
    globals()[name] = getattr(import_module(f"truncens.{_HOME[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
