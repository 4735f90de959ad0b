"""Where the iteration (16) converges, as selection grows more severe.

The scan has lost the line of (16) for ρ12, so we must supply one, and the answer depends on it. We
try two, which have the same solution.

- *Dividing* is our reconstruction. It solves the likelihood equation for ρ12 by dividing by
  1 + P3 + α1·P1 + α2·P2. But P3 has ρ12 as a divisor, so this line is drawn to a false solution at
  ρ12 = 0, and it overshoots wherever that whole divisor is small.
- *Adding back* takes the sample's correlation, and adds what selection would remove from the
  current ρ12.

We map each by two routes. One is the Jacobian of a cycle, on exact population moments: the solution
attracts only if no eigenvalue is larger than 1 in size. The other runs the iteration from the
paper's starting values, on those moments and on simulated samples. It can fail from there even
where the solution attracts.

To see whether the lines that the scan does show are at fault, we also hold ρ12 at its true value.
"""

from collections.abc import Callable
from functools import cache, partial
from itertools import product

import numpy as np
from scipy import optimize

from truncens.errors import NoEstimateError
from truncens.numerics.arrays import Array, Numeric
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.bhattacharyya.inputs import Rule
from truncens.replication.papers.bhattacharyya.names import RESTRICTED, STATISTICS
from truncens.replication.papers.bhattacharyya.procedure import Procedure
from truncens.replication.papers.bhattacharyya.selection import is_selected, selected_share
from truncens.selected.fit import fit_selected
from truncens.summary import Summary, from_rows

# Both tests are standard normal. With a mark in each, the two marks are equal.
RULES = ("sum", "each")
CORRELATIONS = (0.2, 0.5, 0.8)
PASSING = (0.98, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1)
CANDIDATES = 10_000  # of whom the selected make one simulated sample
SAMPLES = 8  # of each design
CYCLES = 400
NEAR = 0.01  # an iteration has converged if it ends with every parameter this near to the maximum
SETTLED = 1e-5  # we stop early only at this distance, since a diverging one can pass nearby
RHO = 4  # its place among the five parameters

# One cycle, from the paper's formulas, the parameters, the sample's five statistics and the rule.
Cycle = Callable[..., Array]


def dividing(paper: Procedure, theta: Array, sample: Array, rule: Rule) -> Array:
    """Return the next parameters by (16), with our reconstruction of its last line."""
    statistics = np.zeros((len(STATISTICS), *sample.shape[1:]))  # (16) reads none of X3's
    statistics[RESTRICTED] = sample
    return paper.cycle(theta, statistics, rule)


def adding_back(paper: Procedure, theta: Array, sample: Array, rule: Rule) -> Array:
    """Return the next parameters by (16), with the other line for ρ12."""
    following = dividing(paper, theta, sample, rule)
    removed_by_selection = theta[RHO] - paper.among_selected(theta, rule)[RHO]
    following[RHO] = sample[RHO] + removed_by_selection
    return following


def holding_rho(paper: Procedure, theta: Array, sample: Array, rule: Rule) -> Array:
    """Return the next means and standard deviations by (16), with ρ12 left as it is."""
    following = dividing(paper, theta, sample, rule)
    following[RHO] = theta[RHO]
    return following


VERSIONS: dict[str, Cycle] = {"dividing": dividing, "adding_back": adding_back}


def run(equations: Entries, symbols: Symbols, seed: int) -> Record:
    """Return a table with a row for each design, and a record of the settings."""
    paper = Procedure(Formulas("bhattacharyya", equations, symbols))
    table = [row for kind in RULES for row in _designs_of(paper, kind, seed)]
    record = {"candidates": CANDIDATES, "samples": SAMPLES, "cycles": CYCLES, "near": NEAR}
    return {"record": record, "table": table}


def rule_with(kind: str, mark: Numeric) -> Rule:
    return {"sum_cut": mark} if kind == "sum" else {"cuts": [mark, mark]}


def mark_for(kind: str, theta: Array, passing: float) -> float:
    """Return the pass mark that this proportion of the candidates reaches."""
    return optimize.brentq(
        lambda mark: selected_share(theta, rule_with(kind, mark)) - passing, -9, 9
    )


def spectral_radius(cycle: Callable[[Array], Array], theta: Array, free: int = 5) -> Array:
    """Return the size of each Jacobian's largest eigenvalue, in the first `free` parameters."""
    steps = 1e-6 * np.eye(len(theta))[:free, :, None]
    columns = [(cycle(theta + step) - cycle(theta - step))[:free] / 2e-6 for step in steps]
    return np.abs(np.linalg.eigvals(np.transpose(columns))).max(axis=1)


def _designs_of(paper: Procedure, kind: str, seed: int) -> list[Record]:
    """Return the rows for one kind of rule. Each array's last axis runs over the designs."""
    designs = list(product(CORRELATIONS, PASSING))
    truth = np.array([[0, 0, 1, 1, rho] for rho, _ in designs]).T
    marks = np.array(
        [mark_for(kind, truth[:, i], passing) for i, (_, passing) in enumerate(designs)]
    )
    rule = rule_with(kind, marks)
    population = paper.among_selected(truth, rule)

    # For each design, the population comes first and the simulated samples after it.
    samples, maxima = [], []
    for i, (rho, _) in enumerate(designs):
        drawn, fitted = _simulate(rho, rule_with(kind, marks[i]), seed)
        samples.append([population[:, i], *drawn])
        maxima.append([truth[:, i], *fitted])
    has_maximum = np.isfinite(maxima)[:, 1:, 0].sum(axis=1)

    columns = {}
    for name, version in VERSIONS.items():
        at_population = partial(version, paper, sample=population, rule=rule)
        reached = _reaches(
            partial(version, paper), kind, marks, np.array(samples), np.array(maxima)
        )
        columns[f"{name}_radius"] = spectral_radius(at_population, truth)
        columns[f"{name}_exact"] = reached[:, 0].astype(int)
        columns[f"{name}_simulated"] = reached[:, 1:].sum(axis=1) / has_maximum
    rho_known = partial(holding_rho, paper, sample=population, rule=rule)
    columns["rho_known_radius"] = spectral_radius(rho_known, truth, free=RHO)
    return [
        {"rule": kind, "rho": rho, "passing": passing, "with_maximum": has_maximum[i]}
        | {name: values[i] for name, values in columns.items()}
        for i, (rho, passing) in enumerate(designs)
    ]


@cache
def _candidates(rho: float, seed: int) -> Array:
    """Return each sample's candidates' scores. Every pass mark is applied to the same ones."""
    rng = generator(seed, f"bhattacharyya convergence {rho}")
    return (
        rng.standard_normal((SAMPLES, CANDIDATES, 2)) @ np.linalg.cholesky([[1, rho], [rho, 1]]).T
    )


def _simulate(rho: float, rule: Rule, seed: int) -> tuple[list[Array], list[Array]]:
    """Return each sample's statistics, and the library's maximum, which is NaN if there is none."""
    statistics, maxima = [], []
    for scores in _candidates(rho, seed):
        n, means, covariance = from_rows(scores.compress(is_selected(scores, rule), axis=0))
        sds = np.sqrt(covariance.diagonal())
        correlation = covariance[0, 1] / sds.prod()
        statistics.append(np.array([*means, *sds, correlation]))
        try:
            fit = fit_selected(Summary(n, means, sds, [correlation]), **rule)
            maxima.append(np.array([*fit.estimates.values()]))
        except NoEstimateError:
            maxima.append(np.full(5, np.nan))
    return statistics, maxima


@np.errstate(all="ignore")
def _reaches(
    cycle: Callable[[Array, Array, Rule], Array],
    kind: str,
    marks: Array,
    samples: Array,
    maxima: Array,
) -> Array:
    """Return whether each maximum is reached. The axes are (design, sample, parameter)."""
    designs, per_design, _ = samples.shape
    statistics = samples.reshape(-1, 5).T
    target = maxima.reshape(-1, 5).T
    mark = marks.repeat(per_design)

    reached = np.zeros(len(mark), bool)
    running = np.arange(len(mark))
    theta = statistics  # the paper's starting values
    for _ in range(CYCLES):
        theta = cycle(theta, statistics[:, running], rule_with(kind, mark[running]))
        miss = np.abs(theta - target[:, running]).max(axis=0)
        reached[running] = miss < NEAR
        goes_on = miss >= SETTLED  # and not NaN, as it is once ρ12 has left its range
        if not goes_on.any():
            break
        running = running[goes_on]
        theta = theta[:, goes_on]
    return reached.reshape(designs, per_design)
