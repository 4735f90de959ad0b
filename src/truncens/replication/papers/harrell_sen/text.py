"""Computes the numbers that Harrell and Sen quote in the prose after Tables II and III.

The paper read them off its own tables. So a claim's value starts from the printed simulation, which
is a declared input, and its best value starts from our simulation.
"""

import numpy as np

from truncens.concomitant.fit import NAMES
from truncens.numerics.arrays import Array
from truncens.replication.evidence.claims import Claim, Record, claim
from truncens.replication.papers.harrell_sen.inputs import Inputs, cell_name

DECIMALS_OF_TABLE_I = 4
# The paper quotes each estimate's range of efficiencies over the correlations below this.
CORRELATIONS_BELOW = {"mu_x": 1, "sigma_x": 1, "rho": 0.9}
HALF_UNIT = 0.005  # of 0.25, which the ledger allows for in any case


def run(inputs: Inputs, tables: Record, simulations: list[Record]) -> Record:
    """Return the claims for the ranges of efficiency, the largest bias and the sample size."""
    names = [
        cell_name(design["n"], design["k"], rho)
        for design in inputs["designs"]
        for rho in inputs["rho"]
    ]
    cells = [tables["cells"][name] for name in names]
    rho = np.array([cell["rho"] for cell in cells])
    simulated_cells: Record = {}
    for record in simulations:
        simulated_cells |= record["cells"]

    def printed_column(column: str) -> Array:
        return np.concatenate([design["printed"][column] for design in inputs["designs"]])

    def our_column(column: str) -> Array:
        rows = [simulated_cells[name] for name in names]
        return np.array([row["mean"][row["figures"].index(column)] for row in rows])

    claims = {}
    for parameter, limit in CORRELATIONS_BELOW.items():
        bounds = np.array([cell["bounds"][NAMES.index(parameter)] for cell in cells])
        printed = 100 * (bounds.round(DECIMALS_OF_TABLE_I) / printed_column(f"v_{parameter}"))
        ours = 100 * (bounds / our_column(f"v_{parameter}"))
        quoted = rho < limit
        claims[f"text.{parameter}_lowest"] = claim(printed[quoted].min(), ours[quoted].min())
        claims[f"text.{parameter}_highest"] = claim(printed[quoted].max(), ours[quoted].max())

    printed_bias = np.abs(printed_column("e_rho") - rho)
    our_bias = np.abs(our_column("e_rho") - rho)
    claims["text.rho_bias"] = claim(printed_bias.max(), best=our_bias.max())
    claims["text.one_fourth"] = _relative_sample_size(inputs, cells)
    return {"record": {"module": __name__, "claims": claims}}


def _relative_sample_size(inputs: Inputs, cells: list[Record]) -> Claim:
    """Return the claim that, in the last design, a complete sample of k/4 has the same power."""
    design = inputs["designs"][-1]
    sizes = [cell["c"] for cell in cells if cell["n"] == design["n"] and cell["rho"] != 0]
    for_printed_power, for_exact_power = np.mean(sizes, axis=0) / design["k"]
    return claim(
        for_printed_power,
        best=for_exact_power,
        allowance=(1 / 4 - 1 / 5) / 2 - HALF_UNIT,
        basis="'about' is read as nearer to one-fourth than to one-fifth",
    )
