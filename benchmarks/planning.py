"""Solving for the size of a study, against a limit of one second."""

from collections.abc import Iterator
from functools import partial

from benchmarks.measure import Result, timed
from truncens import independence_plan, plan_censored

SEARCHES = {
    "k, of 100,000 units at ρ = 0.1": partial(independence_plan, 0.8, n=100_000, rho=0.1),
    "n, for 30 pairs at ρ = 0.85": partial(independence_plan, 0.8, k=30, rho=0.85),
    "n, for a test that stops at 100 failures": partial(
        plan_censored, 0, 1, stop_after=100, standard_error=(0.1, 0.07)
    ),
}


def run() -> Iterator[Result]:
    for work, search in SEARCHES.items():
        yield Result(f"Solving for {work}", "the limit", timed(search)[0], 1, 1, False)
