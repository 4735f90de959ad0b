"""The shape of data/inputs/saran_pushkarna/inputs.yaml."""

from typing import NotRequired, TypedDict


class Shape(TypedDict):
    lam: float
    nu: float
    q: float
    p: float


class Grid(TypedDict):
    lam: list[float]
    nu: list[float]
    cuts: list[list[float]]


class Stability(TypedDict):
    law: str
    largest_n: int
    grid: NotRequired[Grid]


class Inputs(TypedDict):
    largest_n: int
    laws: dict[str, Shape]
    stability: Stability
    equation_cases: list[Shape]
