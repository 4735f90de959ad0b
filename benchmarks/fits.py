"""The fits against scipy, lifelines and R. Each peer runs at its default settings."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import optimize, stats

from benchmarks.measure import Result, race, timed, timed_in_r
from truncens import Fit, fit_censored, fit_censored_batch, fit_selected, fit_truncated

N = 300
# The loosest peer, scipy's simplex, stops at 1e-4. This is a hundredth of a standard error.
TOLERANCE = 1e-3
SURVREG_ANSWER = "coef(fit), fit$scale, sqrt(diag(fit$var)) * c(1, fit$scale)"


def run() -> Iterator[Result]:
    rng = np.random.default_rng(0)
    life = rng.normal(10, 1, (10_000, N))
    for name, stop in (
        ("three stages", rng.choice([8.4, 9.5, 9.7], life.shape, p=[0.02, 0.05, 0.93])),
        ("all limits distinct", rng.normal(10, 1, life.shape)),
    ):
        yield from _censored(name, np.minimum(life, stop), life > stop)
    yield from _intervals(np.minimum(life[0], 9.7), life[0] > 9.7)
    yield _truncated(life[(life > 8.5) & (life < 12)][:N])
    yield from _lognormal(np.exp(life[0]), np.exp(life[1]), np.exp(life[2] - 1.5))
    scores = rng.multivariate_normal([0] * 3, 0.5 + 0.5 * np.eye(3), 2 * N, method="cholesky")
    yield _selected(scores[scores[:, :2].min(axis=1) > -1][:N])


def _numbers(fit: Fit) -> list[float]:
    return [*fit.estimates.values(), *fit.standard_errors.values()]


def _by_scipy(values: Any, censored: Any) -> Any:
    return stats.norm.fit(stats.CensoredData.right_censored(values, censored))


def _by_lifelines(values: Any, censored: Any, entry: Any = None) -> tuple[Any, Any]:
    try:
        from lifelines import LogNormalFitter
    except ImportError:
        return None, None
    durations = np.exp(values)
    seconds, fit = timed(lambda: LogNormalFitter().fit(durations, ~censored, entry=entry))
    return seconds, [fit.mu_, fit.sigma_, *np.sqrt(np.diag(fit.variance_matrix_))]


def _censored(name: str, values: Any, censored: Any) -> Iterator[Result]:
    x, flags = values[0], censored[0]
    ours = timed(lambda: _numbers(fit_censored(x, np.where(flags, "right", "observed"))))
    compare = partial(race, f"One censored fit, {name}", ours=ours, tolerance=TOLERANCE)
    yield compare("scipy `norm.fit`", theirs=timed(lambda: _by_scipy(x, flags)), target=20)
    yield compare("lifelines", theirs=_by_lifelines(x, flags), target=1)
    call = 'survreg(Surv(V1, V2) ~ 1, d, dist = "gaussian")'
    in_r = timed_in_r("survival", np.column_stack([x, ~flags]), call, SURVREG_ANSWER, 300)
    yield compare("R `survreg`", theirs=in_r, target=2.5)

    seconds, batch = timed(lambda: fit_censored_batch(values, censored))
    loop, answers = timed(lambda: list(map(_by_scipy, values[:200], censored[:200])))
    ours = seconds / len(values), np.column_stack([batch.mu, batch.sigma])
    work = f"Each of 10,000 fits, {name}"
    yield race(work, "a scipy loop, over 200", ours, (loop / 200, answers), 400, TOLERANCE)


def _intervals(x: Any, flags: Any) -> Iterator[Result]:
    """Both sides start from a finished fit. R's answer is the profile interval in both rows."""
    before = """loss <- function(mu, sigma) -sum(ifelse(d$V2 == 1,
            dnorm(d$V1, mu, sigma, log = TRUE),
            pnorm(d$V1, mu, sigma, lower.tail = FALSE, log.p = TRUE)))
        model <- mle(loss, list(mu = mean(d$V1), sigma = sd(d$V1)), method = "L-BFGS-B",
            lower = c(-Inf, 0.01))"""
    call = "{ capture.output(ends <- suppressMessages(confint(model))); ends }"
    in_r = timed_in_r("stats4", np.column_stack([x, ~flags]), call, "t(fit)", 30, before)
    fit = fit_censored(x, np.where(flags, "right", "observed"))
    # The adjustment itself moves these limits by a tenth of a standard error.
    for method, target, tolerance in (("profile", 8, TOLERANCE), ("adjusted", 8, 10 * TOLERANCE)):
        seconds, ends = timed(partial(fit.confidence_intervals, method=method))
        ours, work = (seconds, np.ravel([*ends.values()])), f"Two {method} intervals"
        yield race(work, "R `confint` on `stats4::mle`", ours, in_r, target, tolerance)


def _lognormal(life: Any, stop: Any, entry: Any) -> Iterator[Result]:
    """survreg cannot truncate, so there the peer is lifelines. Every limit is distinct."""
    x, flags = np.minimum(life, stop), life > stop
    status = np.where(flags, "right", "observed")
    ours = timed(lambda: _numbers(fit_censored(x, status, log=True)))
    call = 'survreg(Surv(V1, V2) ~ 1, d, dist = "lognormal")'
    in_r = timed_in_r("survival", np.column_stack([x, ~flags]), call, SURVREG_ANSWER, 300)
    yield race("One lognormal fit", "R `survreg`", ours, in_r, 2.5, TOLERANCE)
    x, flags, status, entry = (column[x > entry] for column in (x, flags, status, entry))
    ours = timed(lambda: _numbers(fit_censored(x, status, truncation=(entry, None), log=True)))
    theirs = _by_lifelines(np.log(x), flags, entry)
    yield race("One truncated and censored fit", "lifelines", ours, theirs, 100, TOLERANCE)


def _truncated(x: Any) -> Result:
    def loss(theta: Any) -> float:
        mu, sigma = theta
        return -stats.truncnorm.logpdf(x, (8.5 - mu) / sigma, (12 - mu) / sigma, mu, sigma).sum()

    ours = timed(lambda: _numbers(fit_truncated(x, 8.5, 12)))
    theirs = timed(lambda: optimize.minimize(loss, [x.mean(), x.std()]).x)
    return race("One doubly truncated fit", "scipy `minimize`", ours, theirs, 20, TOLERANCE)


def _selected(x: Any) -> Result:
    ours = timed(lambda: _numbers(fit_selected(x, cuts=(-1, -1))))
    call = (
        "mle.tmvnorm(as.matrix(d), lower = c(-1, -1, -Inf), upper = rep(Inf, 3), "
        "start = list(mu = colMeans(d), sigma = cov(d)))"
    )
    answer = "(p <- coef(fit))[1:3], s <- sqrt(p[c(4, 7, 9)]), p[c(5, 6, 8)] / combn(s, 2, prod)"
    theirs = timed_in_r("tmvtnorm", x, call, answer, 5)
    return race("One selected fit, three scores", "R `mle.tmvnorm`", ours, theirs, 50, TOLERANCE)
