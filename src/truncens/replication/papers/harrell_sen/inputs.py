"""The shape of data/inputs/harrell_sen/inputs.yaml, and the names of its cells."""

from typing import Any, TypedDict


class Design(TypedDict):
    n: int
    k: int
    printed: dict[str, list[float]]


class Inputs(TypedDict):
    rho: list[float]
    alpha: float
    moment_replicates: int
    power_replicates: int
    designs: list[Design]
    equation_cases: list[dict[str, Any]]


def cell_name(n: int, k: int, rho: float | None = None) -> str:
    return f"{n}_{k}" if rho is None else f"{n}_{k}_{rho:g}"
