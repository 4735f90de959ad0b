"""Lognormal, truncated and censored, and applicants' fits, against mpmath, lifelines and R."""

import subprocess

import mpmath
import numpy as np
import pytest
from lifelines import LogNormalFitter
from pytest import approx
from scipy import optimize, stats

from truncens import (
    fit_censored,
    fit_concomitant,
    fit_selected,
    fit_truncated,
)

RNG = np.random.default_rng(12)
LIFE, ENTRY = np.exp(RNG.normal(1, 0.6, 60)), RNG.uniform(0.5, 2, 60)
LIFE, ENTRY = LIFE[LIFE > ENTRY], ENTRY[LIFE > ENTRY]
TIME, FAILED = np.minimum(LIFE, 5), LIFE < 5
STATUS, COUNTS = np.where(FAILED, "observed", "right"), RNG.integers(0, 4, len(LIFE))
X1 = RNG.normal(50, 10, 50)
X2 = np.where(X1 >= 48, X1 / 2 + RNG.normal(0, 5, 50), np.nan)
INF = np.inf


def univariate(low, high, start=-INF, stop=INF, counts=1, log=False):
    """The log-likelihood, from its definition."""

    def log_likelihood(mu, sigma):
        def below(x):
            if log and x <= 0:
                return 0
            return mpmath.ncdf(mpmath.log(x) if log else x, mu, sigma)

        total = 0
        for a, b, first, last, count in np.broadcast(low, high, start, stop, counts):
            if a < b:
                own = below(min(b, last)) - below(max(a, first))
            else:
                own = (
                    mpmath.npdf(mpmath.log(a), mu, sigma) / a if log else mpmath.npdf(a, mu, sigma)
                )
            total += int(count) * mpmath.log(own / (below(last) - below(first)))
        return total

    return log_likelihood


def applicants(m1, m2, s1, s2, rho):
    first = (mpmath.npdf(x, m1, s1) for x in X1)
    pairs = zip(X1[X1 >= 48], X2[X1 >= 48], strict=True)
    spread = s2 * mpmath.sqrt(1 - rho**2)
    second = (mpmath.npdf(y, m2 + rho * s2 * (x - m1) / s1, spread) for x, y in pairs)
    return sum(map(mpmath.log, [*first, *second]))


HIGH = np.where(FAILED, TIME, INF)
BELOW = np.where(TIME < 2.5, -INF, TIME), np.maximum(HIGH, 2.5)
MODELS = {
    "lognormal": (lambda: fit_censored(TIME, STATUS, log=True), univariate(TIME, HIGH, log=True)),
    "truncated lognormal, counted": (
        lambda: fit_truncated(LIFE, 0.5, 30, counts=COUNTS, log=True),
        univariate(LIFE, LIFE, 0.5, 30, COUNTS, log=True),
    ),
    "late entry": (
        lambda: fit_censored(TIME, STATUS, truncation=(ENTRY, None), log=True),
        univariate(TIME, HIGH, ENTRY, log=True),
    ),
    "cut to their windows": (
        lambda: fit_censored(
            lower=BELOW[0], upper=BELOW[1], counts=COUNTS, truncation=(ENTRY - 1, 7)
        ),
        univariate(*BELOW, ENTRY - 1, 7, COUNTS),
    ),
    "applicants": (lambda: fit_selected(np.column_stack([X1, X2]), cuts=48), applicants),
}


@pytest.mark.parametrize("name", MODELS)
def test_against_mpmath(name):
    fit, log_likelihood = MODELS[name][0](), MODELS[name][1]
    at, units = list(fit.estimates.values()), np.eye(len(fit.estimates), dtype=int)
    score = np.array([mpmath.diff(log_likelihood, at, list(unit)) for unit in units], float)
    hessian = np.array(
        [[mpmath.diff(log_likelihood, at, list(a + b)) for a in units] for b in units], float
    )
    assert np.linalg.solve(hessian, score) == approx(0, abs=1e-7)
    assert fit.covariance == approx(np.linalg.inv(-hessian), rel=1e-5, abs=1e-10)
    assert fit.log_likelihood == approx(float(log_likelihood(*at)))


@pytest.mark.parametrize(("name", "entry"), [("lognormal", None), ("late entry", ENTRY)])
def test_against_lifelines(name, entry):
    fit, peer = MODELS[name][0](), LogNormalFitter().fit(TIME, FAILED, entry=entry)
    assert list(fit.estimates.values()) == approx([peer.mu_, peer.sigma_], rel=1e-3)
    assert fit.covariance == approx(peer.variance_matrix_.values, rel=5e-3)


def in_r(program, columns, script):
    rows = "".join(",".join(map(repr, row)) + "\n" for row in np.column_stack(columns).tolist())
    code = f'd <- read.csv("stdin", header = FALSE); cat(sprintf("%.12g", {{{script}}}))'
    return np.array(
        subprocess.check_output([program("Rscript"), "-e", code], input=rows, text=True).split(),
        float,
    )


def test_a_quantile_and_its_interval_against_survreg(program):
    script = """f <- survival::survreg(survival::Surv(V1, V2) ~ 1, d, dist = "lognormal")
        q <- predict(f, d[1, ], type = "uquantile", p = 0.1, se.fit = TRUE)
        exp(c(q$fit) + c(0, -1, 1) * qnorm(0.95) * c(q$se.fit))"""
    estimate, ends = MODELS["lognormal"][0]().quantile(0.1, level=0.9)
    assert [estimate, *ends] == approx(in_r(program, [TIME, FAILED], script), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "columns", "terms"),
    [
        (
            "truncated lognormal, counted",
            [LIFE, COUNTS],
            "V2 * (dlnorm(V1, p[1], p[2], TRUE) - log(diff(plnorm(c(0.5, 30), p[1], p[2]))))",
        ),
        (
            "applicants",
            [X1, X2],
            "c(dnorm(V1, p[1], p[3], TRUE), dnorm(V2, p[2] + p[5] * p[4] * (V1 - p[1]) "
            "/ p[3], p[4] * sqrt(1 - p[5]^2), TRUE)[!is.na(V2)])",
        ),
    ],
)
def test_against_optim(program, name, columns, terms):
    fit = MODELS[name][0]()
    start = ", ".join(f"{0.9 * x:.2g}" for x in fit.estimates.values())
    script = f"""f <- suppressWarnings(optim(c({start}), function(p) -sum(with(d, {terms})),
        method = "BFGS", hessian = TRUE,
        control = list(reltol = 1e-14, maxit = 2000, parscale = c({start}) / 10)))
        c(f$par, sqrt(diag(solve(f$hessian))))"""
    ours = [*fit.estimates.values(), *fit.standard_errors.values()]
    assert ours == approx(in_r(program, columns, script), rel=1e-3)


@pytest.mark.parametrize("name", ["lognormal", "late entry"])
def test_profile_limits_of_a_quantile_and_the_mean(name):
    fit, log_likelihood = MODELS[name][0](), MODELS[name][1]
    asked = {"level": 0.9, "method": "profile"}
    for ends, shift, drop in (
        (fit.quantile(0.8, **asked).interval, lambda s: stats.norm.ppf(0.8) * s, 1.35277),
        (fit.mean(**asked, side="upper").interval[1:], lambda s: s * s / 2, 0.82119),
    ):
        for end in np.log(ends):
            best = optimize.minimize_scalar(
                lambda s, end, shift: -float(log_likelihood(end - shift(s), s)),
                args=(end, shift),
                bounds=(0.2, 2),
            )
            assert fit.log_likelihood + best.fun == approx(drop, abs=1e-4)


def pairs(first, second, mx, my, sx, sy, rho):
    given = stats.norm.logpdf(second, my + rho * sy * (first - mx) / sx, sy * np.sqrt(1 - rho**2))
    return (stats.norm.logpdf(first, mx, sx) + given).sum()


@pytest.mark.parametrize("model", ["one cut", "sum", "concomitant"])
def test_profile_limits_of_a_correlation(model):
    a, b = np.random.default_rng(3).multivariate_normal([0, 0], [[1, 0.5], [0.5, 1]], 120).T
    kept = {"one cut": a > -1, "sum": a + b > -2, "concomitant": a < 0.3}[model]
    a, b, k = a[kept], b[kept], kept.sum()
    if model == "concomitant":
        fit = fit_concomitant(a, b, 120)
    else:
        fit = fit_selected(
            np.column_stack([a, b]), **{"sum_cut": -2} if model == "sum" else {"cuts": -1}
        )

    def loss(p, rho):
        m1, m2, s1, s2 = *p[:2], *np.exp(p[2:])
        rest = {
            "one cut": -k * stats.norm.logsf(-1, m1, s1),
            "sum": -k * stats.norm.logsf(-2, m1 + m2, np.sqrt(s1**2 + s2**2 + 2 * rho * s1 * s2)),
            "concomitant": (120 - k) * stats.norm.logsf(a.max(), m1, s1),
        }
        return -pairs(a, b, m1, m2, s1, s2, rho) - rest[model]

    for end in list(fit.confidence_intervals(method="profile").values())[-1]:
        lowest = optimize.minimize(loss, np.zeros(4), (end,)).fun
        assert fit.log_likelihood + lowest == approx(1.92073, abs=1e-4)
