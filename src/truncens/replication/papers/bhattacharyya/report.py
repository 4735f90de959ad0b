"""Sums up, for the book, how near each candidate slip comes to the estimates that we cannot get.

Those are the five restricted estimates of Case I, and the four unrestricted ones of Case II. We
also compare the large-sample standard errors with the simulated standard deviations.
"""

from itertools import groupby, product

import numpy as np
from scipy import optimize

from truncens.numerics.arrays import Array
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.searches import chance_of_a_hit
from truncens.replication.files import Row
from truncens.replication.papers.bhattacharyya import figures
from truncens.replication.papers.bhattacharyya.inputs import Case, Inputs
from truncens.replication.papers.bhattacharyya.names import STATISTICS
from truncens.replication.papers.bhattacharyya.parameters import moments_of
from truncens.replication.papers.bhattacharyya.procedure import Procedure

HALF_UNIT = 0.005  # of a printed estimate
CASE_I = [f"case-i.{name}" for name in ("mu1", "mu2", "sigma1", "sigma2", "rho12")]
# The printed m3 of Case II has an explanation of its own, so it is not among these.
CASE_II = [f"case-ii.{name}" for name in ("sigma3", "rho13", "rho23")]


def run(
    claims: list[Row],
    example: Row,
    estimates: list[Row],
    simulations: list[list[Row]],
    convergence: list[Row],
    inputs: Inputs,
    equations: Entries,
    symbols: Symbols,
) -> Row:
    """Return the numbers that the chapter quotes, and its figures."""
    paper = Procedure(Formulas("bhattacharyya", equations, symbols))
    # The ledger's rows and the library's estimates, both by names such as "case-i.mu1".
    ledger = {
        row["id"].removeprefix("bhattacharyya."): row
        for row in claims
        if row["paper"] == "bhattacharyya"
    }
    fitted = {f"{row['case']}.{row['parameter']}": row for row in estimates}
    case_i = [ledger[name] for name in CASE_I]
    case_ii = [ledger[name] for name in CASE_II]
    printed_correlations = _column([ledger["case-ii.rho13"], ledger["case-ii.rho23"]], "printed")
    workings = example["cases"]["case-i"]

    def in_standard_errors(name: str) -> float:
        gap = abs(float(ledger[name]["printed"]) - float(ledger[name]["best"]))
        return gap / float(fitted[name]["standard_error"])

    evidence = {
        "case_i": _nearest_in_each_family(example["restricted_candidates"], case_i),
        "case_ii": _nearest_in_each_family(
            example["third_candidates"] + example["digit_candidates"], case_ii
        ),
        "one_digit": _nearest_wrong_digit(example["digit_candidates"], ledger["case-ii.mu3"]),
        "one_anomaly": _implied_by_correlations(
            paper, inputs["cases"]["case-ii"], printed_correlations
        ),
        "one_at_a_time": _nearest_cycle(workings["one_at_a_time"], case_i),
        "in_standard_errors": [
            max(map(in_standard_errors, CASE_I)),
            max(map(in_standard_errors, CASE_II)),
        ],
        "convergence": _convergence(convergence),
        **_simulated_errors([row for table in simulations for row in table], fitted),
    }
    return {
        "evidence": evidence,
        "problem": figures.problem(example["cases"], fitted),
        "path": figures.path(workings["path"], case_i),
        "convergence": figures.convergence(convergence),
    }


def _column(rows: list[Row], name: str) -> Array:
    return np.array([row[name] for row in rows], float)


def _nearest_in_each_family(candidates: list[Row], claims: list[Row]) -> Row:
    """Return each family's best candidate.

    The claims line up with the end of a candidate's list of values, and any earlier are ignored.
    A candidate's *miss* is its largest error, in tolerances. So 1 or less would reproduce them all.
    """
    printed = _column(claims, "printed")
    tolerance = _column(claims, "tolerance")
    judged = []
    for candidate in candidates:
        errors = candidate["values"][-len(claims) :] - printed
        judged.append(candidate | {"miss": np.abs(errors / tolerance).max()})
    judged.sort(key=lambda row: (row["family"], row["miss"]))

    families = {}
    for family, group in groupby(judged, key=lambda row: row["family"]):
        members = list(group)
        families[family] = members[0] | {"tried": len(members)}
    return {
        "candidates": len(judged),
        "miss": min(row["miss"] for row in judged),
        "families": families,
    }


def _nearest_wrong_digit(candidates: list[Row], claim: Row) -> Row:
    """Return the miscopied digit that comes nearest the printed m3, and the chance of a fluke."""
    m3 = np.array([candidate["values"][0] for candidate in candidates])
    misses = np.abs(m3 - float(claim["printed"]))
    tolerance = float(claim["tolerance"])
    return candidates[misses.argmin()] | {
        "hits": np.sum(misses <= tolerance),
        "chance": chance_of_a_hit(misses, tolerance),
        "chance_as_near": chance_of_a_hit(misses, max(misses.min(), HALF_UNIT)),
        "tried": len(candidates),
    }


def _nearest_cycle(path: list[list[float]], claims: list[Row]) -> Row:
    """Return the cycle whose means and standard deviations come nearest the printed ones."""
    errors = np.abs(np.subtract(path, _column(claims, "printed")))
    gaps = errors[:, :-1].max(axis=1)  # the last column is the correlation
    nearest = gaps.argmin()
    return {"cycle": nearest, "gap": gaps[nearest], "rho": path[nearest][-1]}


def _implied_by_correlations(paper: Procedure, case: Case, printed: Array) -> Row:
    """Return the sample's γ13 and γ23 that would give the `printed` ρ13 and ρ23 in (19).

    We add the m3 and σ3 that would then follow, and the range of σ3 that the rounding of the two
    printed values allows.
    """
    theta = np.array(case["printed_restricted"])
    kept, given_correlations = np.split(moments_of(case), [STATISTICS.index("g13")])

    def estimates(correlations: Array) -> Array:
        return paper.unrestricted(theta, np.append(kept, correlations))

    def correlations_giving(target: Array) -> Array:
        def errors(correlations: Array) -> Array:
            _, _, rho13, rho23 = estimates(correlations)
            return np.array([rho13, rho23]) - target

        return optimize.root(errors, given_correlations).x

    extremes = []
    for rounding in product((-HALF_UNIT, HALF_UNIT), repeat=2):
        _, sigma3, _, _ = estimates(correlations_giving(printed + rounding))
        extremes.append(sigma3)
    correlations = correlations_giving(printed)
    m3, sigma3, _, _ = estimates(correlations)
    return {
        "correlations": correlations,
        "m3": m3,
        "sigma3": sigma3,
        "range": [min(extremes), max(extremes)],
    }


def _simulated_errors(rows: list[Row], fitted: dict[str, Row]) -> Row:
    """Return the simulated standard deviations beside the large-sample standard errors.

    Those at the large sample size are rescaled to the paper's, by the square root of the ratio.
    """
    small, large = sorted({int(row["n"]) for row in rows})
    at_small = [row for row in rows if int(row["n"]) == small]
    at_large = [row for row in rows if int(row["n"]) == large]

    def range_of_ratio(table: list[Row]) -> list[float]:
        ratio = _column(table, "sd") / _column(table, "formula")
        return [ratio.min(), ratio.max()]

    rescaling = (large / small) ** 0.5
    errors = []
    for row, large_row in zip(at_small, at_large, strict=True):
        simulated = {
            "parameter": row["parameter"].replace("mu", "m"),  # as the paper writes it
            "sd": row["sd"],
            "sd_mcse": row["sd_mcse"],
            "large_sd": float(large_row["sd"]) * rescaling,
            "large_sd_mcse": float(large_row["sd_mcse"]) * rescaling,
        }
        errors.append(fitted[f"{row['case']}.{row['parameter']}"] | simulated)
    return {
        "sizes": [small, large],
        "sd_ratio": [range_of_ratio(at_small), range_of_ratio(at_large)],
        "errors": errors,
    }


def _convergence(designs: list[Row]) -> Row:
    """Return, for each version, a summary of its failures on exact population moments.

    `failing` counts them by rule. Among them, `most_passing` is the mildest selection and
    `least_rho` the lowest correlation. `repelling` counts all designs whose Jacobian has a spectral
    radius above 1. `rho_known_radius` is the largest radius when the correlation is held fixed.
    """
    summary: Row = {
        "designs": len(designs),
        "with_each_rule": len(designs) // len(figures.RULES),
        "rho_known_radius": max(float(row["rho_known_radius"]) for row in designs),
    }
    for version in figures.VERSIONS:
        failing = [row for row in designs if row[f"{version}_exact"] == "0"]
        summary[version] = {
            "failing": {
                rule: sum(row["rule"] == rule for row in failing) for rule in figures.RULES
            },
            "repelling": sum(float(row[f"{version}_radius"]) > 1 for row in designs),
            "most_passing": max((float(row["passing"]) for row in failing), default=0),
            "least_rho": min((float(row["rho"]) for row in failing), default=1),
        }
    return summary
