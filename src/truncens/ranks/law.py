"""The doubly truncated linear-exponential law as a scipy.stats distribution."""

from typing import Any

import numpy as np
from scipy import stats

from truncens.numerics import rank_quadrature
from truncens.ranks.linear_exponential import quantile


class _LinearExponential(stats.rv_continuous):
    """Saran and Pushkarna's (1.3) and (1.4), with shapes `lam`, `nu`, `q` and `p`.

    The parent's hazard is lam + nu·x. Its lowest share q and highest share 1 − p are cut off, so
    `q=0, p=1` is no truncation. Like any scipy distribution it gives NaN for invalid shapes.

    >>> round(float(linear_exponential(lam=1, nu=0, q=0, p=1).median()), 6)  # log 2
    0.693147
    """

    # scipy calls these two methods' first argument q, which would clash with the shape.
    def ppf(
        self, u: Any, /, lam: Any, nu: Any, q: Any, p: Any, loc: Any = 0, scale: Any = 1
    ) -> Any:
        return super().ppf(u, lam, nu, q, p, loc, scale)

    def isf(
        self, u: Any, /, lam: Any, nu: Any, q: Any, p: Any, loc: Any = 0, scale: Any = 1
    ) -> Any:
        return super().isf(u, lam, nu, q, p, loc, scale)

    def _argcheck(self, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        rates = (lam >= 0) & (nu >= 0) & (lam + nu > 0) & np.isfinite(lam + nu)
        return rates & (q >= 0) & (q < p) & (p <= 1)

    def _get_support(self, lam: Any, nu: Any, q: Any, p: Any) -> tuple[Any, Any]:
        return quantile(0.0, 1.0, lam, nu, q, p), quantile(1.0, 0.0, lam, nu, q, p)

    def _logpdf(self, x: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        with np.errstate(divide="ignore", invalid="ignore"):
            value = np.log((lam + nu * x) / (p - q)) - x * (lam + nu * x / 2)
        return np.where(np.isinf(x), -np.inf, value)

    def _pdf(self, x: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        return np.exp(self._logpdf(x, lam, nu, q, p))

    def _cdf(self, x: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        return (q - 1) * np.expm1(-x * (lam + nu * x / 2) - np.log1p(-q)) / (p - q)

    def _sf(self, x: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        hazard = x * (lam + nu * x / 2)
        with np.errstate(divide="ignore"):
            return -np.exp(-hazard) * np.expm1(hazard + np.log1p(-p)) / (p - q)

    def _ppf(self, u: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        return quantile(u, 1 - u, lam, nu, q, p)

    def _isf(self, rest: Any, lam: Any, nu: Any, q: Any, p: Any) -> Any:
        return quantile(1 - rest, rest, lam, nu, q, p)

    def _stats(self, lam: Any, nu: Any, q: Any, p: Any) -> tuple[Any, Any, Any, Any]:
        u, rest, weights = rank_quadrature.beta_rule(1, 1)
        x = quantile(u, rest, *(np.asarray(shape)[..., None] for shape in (lam, nu, q, p)))
        mean = x @ weights
        second, third, fourth = ((x - mean[..., None]) ** j @ weights for j in (2, 3, 4))
        return mean, second, third / second**1.5, fourth / second**2 - 3


linear_exponential = _LinearExponential(name="linear_exponential", shapes="lam, nu, q, p")
