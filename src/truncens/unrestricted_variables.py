"""Carry a fitted normal parent over to variables that were never restricted.

Selection on some variables leaves the regression of the others on them intact. The likelihood
then factorises: least squares on the observed units gives that regression, independently of the
restricted fit. This is Bhattacharyya, Rao and Kapoor's (19) and Harrell and Sen's (5.7) to (5.9).
"""

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from truncens.numerics.arrays import Array
from truncens.summary import Moments


class Parent(NamedTuple):
    """A fitted multivariate normal law and its sampling error.

    Row i of `mean_errors` and `covariance_errors` is the change that one standard deviation of
    the i-th independent source of error makes, so the delta method is matrix products.
    """

    mean: Array
    covariance: Array
    mean_errors: Array
    covariance_errors: Array
    log_likelihood: float

    def transformed(self, matrix: Array) -> "Parent":
        return Parent(
            matrix @ self.mean,
            matrix @ self.covariance @ matrix.T,
            self.mean_errors @ matrix.T,
            matrix @ self.covariance_errors @ matrix.T,
            self.log_likelihood,
        )


def univariate(mu: float, sigma: float, covariance: Array, log_likelihood: float) -> Parent:
    """A parent from estimates of (mu, sigma) and their covariance matrix."""
    sd = np.sqrt(covariance.diagonal())
    r = covariance[0, 1] / (sd[0] * sd[1])
    errors = np.array([[1, r], [0, math.sqrt(max(1 - r * r, 0))]]) * sd
    variance_errors = 2 * sigma * errors[:, 1:, None]
    return Parent(
        np.array([mu]), np.array([[sigma**2]]), errors[:, :1], variance_errors, log_likelihood
    )


def extend(parent: Parent, sample: Moments) -> Parent:
    """Add, one at a time, the variables that `sample` has beyond those of `parent`."""
    while len(parent.mean) < len(sample.mean):
        parent = _add_variable(parent, sample.leading(len(parent.mean) + 1))
    return parent


def _add_variable(parent: Parent, sample: Moments) -> Parent:
    size, sources = len(parent.mean), len(parent.mean_errors)
    root = np.linalg.cholesky(sample.covariance)
    whiten = np.linalg.inv(root[:size, :size])
    slope, residual = root[size, :size] @ whiten, root[size, size] ** 2
    shift = parent.mean - sample.mean[:size]

    # The new variable is a linear function of the old ones, plus its residual.
    mean, covariance, mean_errors, covariance_errors, log_likelihood = parent.transformed(
        np.concatenate([np.eye(size), slope[None]])
    )
    mean[size] = sample.mean[size] + slope @ shift
    covariance[size, size] += residual

    # New sources of error: each slope, the intercept and the residual variance.
    mean_errors = np.concatenate([mean_errors, np.zeros((size + 2, size + 1))])
    covariance_errors = np.concatenate(
        [covariance_errors, np.zeros((size + 2, size + 1, size + 1))]
    )
    noise = math.sqrt(residual / sample.n)
    slopes = slice(sources, sources + size)
    mean_errors[slopes, size] = noise * whiten @ shift
    cross = noise * whiten @ covariance[:size]
    covariance_errors[slopes, size, :] += cross
    covariance_errors[slopes, :, size] += cross
    mean_errors[-2, size] = noise
    covariance_errors[-1, size, size] = residual * math.sqrt(2 / sample.n)
    log_likelihood -= sample.n * (math.log(2 * math.pi * residual) + 1) / 2
    return Parent(mean, covariance, mean_errors, covariance_errors, log_likelihood)


def parameters(parent: Parent, names: list[str]) -> tuple[dict[str, float], Array]:
    """Means, sds and correlations under `names`, and the covariance matrix of them all."""
    i, j = np.array(list(combinations(range(len(parent.mean)), 2))).T
    sd = np.sqrt(parent.covariance.diagonal())
    relative = parent.covariance_errors.diagonal(axis1=1, axis2=2) / (2 * sd * sd)
    rho = parent.covariance[i, j] / (sd[i] * sd[j])
    rho_errors = parent.covariance_errors[:, i, j] / (sd[i] * sd[j])
    rho_errors -= rho * (relative[:, i] + relative[:, j])
    errors = np.concatenate([parent.mean_errors, relative * sd, rho_errors], axis=1)
    values = np.concatenate([parent.mean, sd, rho]).tolist()
    return dict(zip(names, values, strict=True)), errors.T @ errors
