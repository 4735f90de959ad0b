"""The numbers in the running text. The paper read them off its own Tables I, II and III."""

import numpy as np

from truncens.replication.evidence.claims import Record, claim
from truncens.replication.papers.harrell_sen.inputs import Inputs, cell_name


def run(inputs: Inputs, tables: Record, simulations: list[Record]) -> Record:
    ours = {name: cell for record in simulations for name, cell in record["cells"].items()}
    names = [cell_name(d["n"], d["k"], rho) for d in inputs["designs"] for rho in inputs["rho"]]
    cells = [tables["cells"][name] for name in names]
    rho, bounds = (np.array([cell[key] for cell in cells]) for key in ("rho", "bounds"))

    def column(figure: str) -> np.ndarray:
        """The paper's own column (a declared input), and ours."""
        printed = np.concatenate([design["printed"][figure] for design in inputs["designs"]])
        right = [ours[name]["mean"][ours[name]["figures"].index(figure)] for name in names]
        return np.array([printed, right])

    claims = {}
    for name, i, kept in (("mu_x", 0, rho < 1), ("sigma_x", 2, rho < 1), ("rho", 4, rho < 0.9)):
        efficiency = 100 * (np.array([bounds[:, i].round(4), bounds[:, i]]) / column(f"v_{name}"))
        claims[f"text.{name}_lowest"] = claim(*efficiency[:, kept].min(axis=1))
        claims[f"text.{name}_highest"] = claim(*efficiency[:, kept].max(axis=1))
    claims["text.rho_bias"] = claim(*np.abs(column("e_rho") - rho).max(axis=1))
    last = inputs["designs"][-1]
    sizes = [cell["c"] for cell in cells if cell["n"] == last["n"] and cell["rho"]]
    by_paper, by_exact_power = np.mean(sizes, axis=0) / last["k"]
    claims["text.one_fourth"] = claim(
        by_paper,
        by_exact_power,
        allowance=(1 / 4 - 1 / 5) / 2 - 0.005,
        basis="'about' is read as nearer to one-fourth than to one-fifth",
    )
    return {"record": {"module": __name__, "claims": claims}}
