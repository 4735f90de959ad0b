"""The contents of data/inputs/saran_pushkarna/inputs.yaml."""

from typing import NotRequired, TypedDict


class Shape(TypedDict):
    """The parameters of one truncated distribution."""

    lam: float  # the hazard at zero
    nu: float  # the slope of the hazard
    q: float  # the parent's proportion below the lower cut
    p: float  # its proportion below the upper cut


class Grid(TypedDict):
    """The distributions with every combination of these parameters."""

    lam: list[float]
    nu: list[float]
    cuts: list[list[float]]  # each is [q, p]


class Stability(TypedDict):
    """The design of the study of rounding error."""

    law: str  # the name of the distribution in which the error is followed as n grows
    largest_n: int
    grid: NotRequired[Grid]  # the distributions in which we find where the algorithm fails


class Inputs(TypedDict):
    """Our choice of distributions, since the paper has no example."""

    largest_n: int  # of the tables
    laws: dict[str, Shape]  # the distributions that are tabulated, by name
    stability: Stability
    equation_cases: list[Shape]  # those in which the equations are tested
