"""The doubly truncated linear-exponential law as a scipy.stats distribution."""

import numpy as np
from scipy import stats

from truncens.numerics import rank_quadrature
from truncens.numerics.arrays import Numeric
from truncens.ranks.linear_exponential import quantile


class _LinearExponential(stats.rv_continuous):
    """The doubly truncated linear-exponential law, as a `scipy.stats` distribution.

    It has all the methods of one, such as `pdf`, `cdf`, `ppf`, `rvs` and `mean`. Like any of them,
    it gives NaN for invalid shapes.

    Parameters
    ----------
    lam, nu : float
        The parent's hazard is lam + nu·x, so its survival function is exp(−lam·x − nu·x²/2).
    q, p : float
        The parent's lowest proportion q, and its highest proportion 1 − p, are cut off. So
        `q=0, p=1` is no truncation.

    References
    ----------
    The density and the distribution function are Saran and Pushkarna's (1.3) and (1.4).

    Examples
    --------
    >>> from truncens import linear_exponential
    >>> round(float(linear_exponential(lam=1, nu=0, q=0, p=1).median()), 6)  # log 2
    0.693147
    """

    # scipy calls these two methods' first argument q, which would clash with the shape.
    def ppf(
        self,
        u: Numeric,
        /,
        lam: Numeric,
        nu: Numeric,
        q: Numeric,
        p: Numeric,
        loc: Numeric = 0,
        scale: Numeric = 1,
    ) -> Numeric:
        return super().ppf(u, lam, nu, q, p, loc, scale)

    def isf(
        self,
        u: Numeric,
        /,
        lam: Numeric,
        nu: Numeric,
        q: Numeric,
        p: Numeric,
        loc: Numeric = 0,
        scale: Numeric = 1,
    ) -> Numeric:
        return super().isf(u, lam, nu, q, p, loc, scale)

    def _argcheck(self, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        are_valid_rates = (lam >= 0) & (nu >= 0) & (lam + nu > 0) & np.isfinite(lam + nu)
        return are_valid_rates & (q >= 0) & (q < p) & (p <= 1)

    def _get_support(
        self, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric
    ) -> tuple[Numeric, Numeric]:
        return quantile(0.0, 1.0, lam, nu, q, p), quantile(1.0, 0.0, lam, nu, q, p)

    def _logpdf(self, x: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        with np.errstate(divide="ignore", invalid="ignore"):
            value = np.log((lam + nu * x) / (p - q)) - x * (lam + nu * x / 2)
        return np.where(np.isinf(x), -np.inf, value)

    def _pdf(self, x: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        return np.exp(self._logpdf(x, lam, nu, q, p))

    def _cdf(self, x: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        """(1 − q − S(x)) / (p − q), where S is the parent's survival, written not to cancel."""
        cumulative_hazard = x * (lam + nu * x / 2)
        return (q - 1) * np.expm1(-cumulative_hazard - np.log1p(-q)) / (p - q)

    def _sf(self, x: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        """(S(x) − (1 − p)) / (p − q), where S is the parent's survival, written not to cancel."""
        cumulative_hazard = x * (lam + nu * x / 2)
        with np.errstate(divide="ignore"):
            return (
                -np.exp(-cumulative_hazard) * np.expm1(cumulative_hazard + np.log1p(-p)) / (p - q)
            )

    def _ppf(self, u: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        return quantile(u, 1 - u, lam, nu, q, p)

    def _isf(self, rest: Numeric, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric) -> Numeric:
        return quantile(1 - rest, rest, lam, nu, q, p)

    def _stats(
        self, lam: Numeric, nu: Numeric, q: Numeric, p: Numeric
    ) -> tuple[Numeric, Numeric, Numeric, Numeric]:
        """The mean, variance, skewness and excess kurtosis, by quadrature over a uniform U."""
        u, rest, weights = rank_quadrature.beta_rule(1, 1)
        x = quantile(u, rest, *(np.asarray(shape)[..., None] for shape in (lam, nu, q, p)))
        mean = x @ weights
        second, third, fourth = ((x - mean[..., None]) ** j @ weights for j in (2, 3, 4))
        return mean, second, third / second**1.5, fourth / second**2 - 3


linear_exponential = _LinearExponential(name="linear_exponential", shapes="lam, nu, q, p")
