"""The shape of data/inputs/iyer_singh/inputs.yaml."""

from typing import Any, TypedDict


class Grid(TypedDict):
    p_t: list[float]
    p_1: list[float]
    withdrawn: list[float]


class Cell(TypedDict):
    p_t: float
    p_1: float
    withdrawn: float


class Simulation(TypedDict):
    size: int
    cells: list[Cell]


class Inputs(TypedDict):
    sample: dict[str, Any]  # the fields of procedure.StagedSample
    population: dict[str, float]
    printed_estimates: dict[str, list[float]]
    appendix: Grid
    simulation: Simulation
    equation_cases: list[dict[str, Any]]
