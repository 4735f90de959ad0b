"""The shape of data/inputs/lifsey/inputs.yaml."""

from typing import Any, TypedDict


class Bushings(TypedDict):
    n: int
    mean: float
    variance: float
    lower: float
    width: float


class Inputs(TypedDict):
    bushings: Bushings
    graph_reading: list[float]
    table: dict[str, Any]
    equation_cases: list[dict[str, float]]
