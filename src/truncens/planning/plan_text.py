"""Words a plan as a short table for people."""

from collections.abc import Mapping

from scipy import special

from truncens import text_tables
from truncens.intervals import scales
from truncens.planning.simulation import QuantityName, Simulation
from truncens.results import QUANTILE

Z_95 = float(special.ndtri(0.975))
ON_LOG_SCALE = """Standard errors are those of the logarithms. A factor is the upper limit
over the lower, in the data's units; that of mu is the median's."""


def summary(
    n: int,
    expected: Mapping[str, float],
    standard_errors: Mapping[str, float],
    quantiles: Mapping[QuantityName, Mapping[str, float]],
    log: bool,
    simulation: Simulation | None,
) -> str:
    """The whole text of a `Plan`, from its fields."""
    rows: dict[QuantityName, list[str]] = {}
    for name, error in standard_errors.items():
        label = f"{name} of logs" if log else name
        rows[name] = [label, *_precision(error, as_factor=log and name == "mu")]
    for p, quantile in quantiles.items():
        label = f"{text_tables.label(QUANTILE, p)}, {quantile['estimate']:.5g}"
        rows[p] = [label, *_precision(quantile["standard_error"], as_factor=log)]
    headings = ["quantity", "std. error", "width of a 95% interval"]
    if simulation and simulation["standard_errors"]:
        headings.append("simulated")
        for quantity, row in rows.items():
            row.append(f"{simulation['standard_errors'][quantity]:.4g}")

    counts = {kind: round(count, 1) for kind, count in expected.items()}
    lines = [f"A study of n = {n:,} units", f"Expected: {text_tables.units(counts)}.", ""]
    lines += text_tables.aligned([headings, *rows.values()])
    if log:
        lines += ["", ON_LOG_SCALE]
    if simulation:
        share = f"{simulation['no_estimate']:.1%} of {simulation['replicates']:,} simulated studies"
        lines += ["", f"{share} had no estimate. The last column is the sd of the others'."]
    return "\n".join(lines)


def _precision(error: float, as_factor: bool) -> list[str]:
    """The cells for a standard error, and for the width of the interval that it gives."""
    width = 2 * Z_95 * error
    return [f"{error:.4g}", f"a factor of {scales.exp(width):.4g}" if as_factor else f"{width:.4g}"]
