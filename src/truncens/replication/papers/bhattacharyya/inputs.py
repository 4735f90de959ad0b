"""The shape of data/inputs/bhattacharyya/inputs.yaml."""

from typing import Any, TypedDict


class Rule(TypedDict, total=False):
    cuts: list[float]
    sum_cut: float


class Case(TypedDict):
    rule: Rule
    mean: list[float]
    sd: list[float]
    correlation: list[float]
    printed_restricted: list[float]


class Inputs(TypedDict):
    n: int
    cases: dict[str, Case]
    large_n: int
    equation_cases: list[dict[str, Any]]
