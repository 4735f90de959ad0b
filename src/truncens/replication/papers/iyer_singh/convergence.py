"""Where the paper's iteration converges, and where averaging rescues it.

One cycle maps an estimate x = (m, σ) to g(x). Near the solution, an error is multiplied in each
cycle by the Jacobian of g. So the iteration converges only if no eigenvalue λ of that matrix lies
beyond ±1. Here the one that matters is negative: each cycle overshoots.

The simplest remedy is to move only half way, to (x + g(x))/2, as the authors did once. That turns λ
into (1 + λ)/2, and so converges as long as λ is above −3.

We map this by two routes. One is the Jacobian on a design's exact population moments. The other
runs the iteration itself on simulated trials, from the paper's own starting values.
"""

import numpy as np
from scipy import special

from truncens.likelihood.maximum import maximise
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array, Numeric
from truncens.numerics.normal import density
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Entries, Formulas, Symbols
from truncens.replication.evidence.trials import generator
from truncens.replication.papers.iyer_singh.inputs import Inputs
from truncens.replication.papers.iyer_singh.procedure import Lookup, Procedure, StagedSample
from truncens.replication.papers.iyer_singh.simulation import run_trials
from truncens.replication.papers.iyer_singh.tables import Designs, designs_of_appendix

# Besides the appendix's designs, we try these proportions failing, with nothing withdrawn.
WITHOUT_WITHDRAWALS = np.array([0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.5])
UNITS = 1000  # in a simulated trial
TRIALS = 25  # of each design
CYCLES = 200
NEAR = 1e-3  # in σ: an iteration has converged if it ends this near to the maximum
STEPS = {"plain": 1.0, "averaged": 0.5}  # how far each version moves towards the next cycle


def run(inputs: Inputs, equations: Entries, symbols: Symbols, seed: int) -> Record:
    paper = Procedure(Formulas("iyer_singh", equations, symbols))
    appendix = designs_of_appendix(inputs["appendix"])
    extra = _without_withdrawals(WITHOUT_WITHDRAWALS)
    designs = Designs(*np.hstack([appendix, extra]))
    population = population_sample(designs)
    eigenvalues = leading_eigenvalue(paper, population, m=0.0, sigma=1.0)
    converged = _proportions_that_converge(paper, designs, seed)
    table = [
        {
            "p_t": designs.p_t[i],
            "p_1": designs.p_1[i],
            "withdrawn": designs.withdrawn[i],
            "in_appendix": int(i < len(appendix.p_t)),
            "failing": population.k[i],
            "eigenvalue": eigenvalues[i],
            **{version: shares[i] for version, shares in converged.items()},
        }
        for i in range(len(eigenvalues))
    ]

    example = StagedSample(**inputs["sample"])
    record = {
        "example_eigenvalue": leading_eigenvalue(
            paper, example, *example.exact_fit().estimates.values()
        ),
        "example_failing": example.k / example.size,
        "least_failing": {
            version: _least_failing(paper, lowest_eigenvalue=1 - 2 / step)
            for version, step in STEPS.items()
        },
        "units": UNITS,
        "trials": TRIALS,
        "cycles": CYCLES,
        "near": NEAR,
    }
    return {"record": record, "table": table}


def _without_withdrawals(failing: Array) -> Designs:
    return Designs(p_t=failing, p_1=failing, withdrawn=np.zeros(len(failing)))


def population_sample(designs: Designs) -> StagedSample:
    """What an infinite trial of standard normal lifetimes would show, scaled to one unit."""
    stage = special.ndtri(designs.p_1)
    end = special.ndtri(designs.p_t)

    def sums_below(z: Array) -> Array:
        """The integrals of 1, t and t² times the density, up to z."""
        return np.array([special.ndtr(z), -density(z), special.ndtr(z) - z * density(z)])

    # This proportion of those alive at the stage leave, and their later failures are not seen.
    leaving = designs.withdrawn / (1 - designs.p_1)
    k, total, squares = sums_below(end) - leaving * (sums_below(end) - sums_below(stage))
    mean = total / k
    nu2 = squares / k - 2 * end * mean + end**2
    return StagedSample(1.0, k, mean, nu2, end, [stage], [designs.withdrawn])


def leading_eigenvalue(paper: Procedure, sample: StagedSample, m: float, sigma: float) -> Numeric:
    """The eigenvalue of largest size of one cycle's Jacobian, at the solution (m, σ)."""
    step = 1e-5 * sigma

    def cycle(m: float, sigma: float) -> Array:
        return paper.cycle(sample, sample.lookups(m, sigma))

    by_m = (cycle(m + step, sigma) - cycle(m - step, sigma)) / (2 * step)
    by_sigma = (cycle(m, sigma + step) - cycle(m, sigma - step)) / (2 * step)
    half_trace = (by_m[0] + by_sigma[1]) / 2
    determinant = by_m[0] * by_sigma[1] - by_m[1] * by_sigma[0]
    # A complex pair would give NaN here, which the workflow refuses to save.
    return half_trace + np.copysign(np.sqrt(half_trace**2 - determinant), half_trace)


def _least_failing(paper: Procedure, lowest_eigenvalue: float) -> float:
    """With no withdrawals, the proportion failing at which the eigenvalue falls to this."""
    failing = np.linspace(0.01, 0.5, 2000)
    eigenvalues = leading_eigenvalue(paper, population_sample(_without_withdrawals(failing)), 0, 1)
    return float(np.interp(lowest_eigenvalue, eigenvalues, failing))


@np.errstate(all="ignore")
def iterate(paper: Procedure, sample: StagedSample, start: list[Lookup], step: float) -> Array:
    """(m, σ) after CYCLES cycles, of which each but the first moves a share `step` of its way."""
    estimate = paper.cycle(sample, start)
    for _ in range(CYCLES - 1):
        estimate = estimate + step * (paper.cycle(sample, sample.lookups(*estimate)) - estimate)
    return estimate


def _proportions_that_converge(paper: Procedure, designs: Designs, seed: int) -> dict[str, Array]:
    """For each version of the iteration, the proportion of each design's trials that it solves."""
    # Every design is applied to the same lifetimes.
    life = generator(seed, "iyer_singh convergence").standard_normal((TRIALS, UNITS))
    batches, failed_by_stage = [], []
    for p_t, p_1, withdrawn in zip(*designs, strict=True):
        stage, end = special.ndtri([p_1, p_t])
        batches.append(run_trials(life, [stage], [round(withdrawn * UNITS)], end))
        failed_by_stage.append(np.count_nonzero(life <= stage, axis=1))
    trials = Sample(
        low=np.concatenate([batch.low for batch in batches]),
        high=np.concatenate([batch.high for batch in batches]),
        weight=np.concatenate([batch.weight for batch in batches]),
        variance=np.concatenate([batch.variance for batch in batches]),
    )
    best = maximise(sufficient_statistics(trials))

    mean, stage, end = trials.low.T
    k, withdrawn, _ = trials.weight.T
    nu2 = trials.variance[:, 0] + (mean - end) ** 2
    sample = StagedSample(UNITS, k, mean, nu2, end, [stage], [withdrawn])
    # The paper's starting values.
    start = [
        Lookup.at(special.ndtri(failed / (UNITS - withdrawn)))
        for failed in (np.concatenate(failed_by_stage), k)
    ]
    proportions = {}
    for version, step in STEPS.items():
        miss = np.abs(iterate(paper, sample, start, step) - [best.mu, best.sigma]).max(axis=0)
        proportions[version] = (miss < NEAR).reshape(-1, TRIALS).mean(axis=1)
    return proportions
