"""The contents of data/inputs/bhattacharyya/inputs.yaml."""

from typing import TypedDict

from truncens.numerics.arrays import Numeric


class Rule(TypedDict, total=False):
    """How candidates are selected. It has one of these keys."""

    cuts: list[Numeric]  # a pass mark for each test, which the paper calls point truncation
    sum_cut: Numeric  # a pass mark for their sum, which it calls linear truncation


class Law(TypedDict):
    """A rule, and the moments of the three scores. The correlations are in the order 12, 13, 23."""

    rule: Rule
    mean: list[float]
    sd: list[float]
    correlation: list[float]


class Case(Law):
    """One case of the paper's example. Its moments are those of the selected sample."""

    printed_restricted: list[float]  # the paper's own five estimates, which it puts into (19)


class Inputs(TypedDict):
    """The paper's example, and our own settings."""

    n: int  # the number of selected candidates, in each case
    cases: dict[str, Case]
    large_n: int  # at which the simulation tests the large-sample standard errors
    equation_cases: list[Law]  # the parent distributions in which the equations are tested
