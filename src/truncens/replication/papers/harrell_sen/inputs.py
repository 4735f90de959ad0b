"""The contents of data/inputs/harrell_sen/inputs.yaml, and the names of the tables' rows."""

from typing import NotRequired, TypedDict


class Design(TypedDict):
    """A test of n units that stops at the kth failure."""

    n: int
    k: int
    # Columns of Tables II and III from which the paper computes further numbers, by correlation.
    printed: dict[str, list[float]]


class Planning(TypedDict):
    """The table for planning has every combination of these."""

    power: list[float]  # the power to be reached
    n: list[int]
    rho: list[float]


DEFAULT_PLANNING = Planning(power=[0.8, 0.9], n=[20, 50, 100, 1000], rho=[0.3, 0.5, 0.7, 0.9])


class Inputs(TypedDict):
    """The settings of the paper's tables, and the cases in which we test its equations."""

    rho: list[float]  # the correlations of the tables' rows, of which the first is 0
    alpha: float  # the level of the test of independence
    moment_replicates: int  # the size of the paper's simulation for Table II
    power_replicates: int  # the size of its simulation for Table III
    designs: list[Design]
    planning: NotRequired[Planning]
    equation_cases: list[dict[str, float]]  # each has n, k and the five parameters


def design_name(n: int, k: int) -> str:
    """Return the name of a design, such as "20_10"."""
    return f"{n}_{k}"


def cell_name(n: int, k: int, rho: float) -> str:
    """Return the name of a design with a correlation, such as "20_10_0.9"."""
    return f"{design_name(n, k)}_{rho:g}"
