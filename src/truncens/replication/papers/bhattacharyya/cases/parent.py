"""The values of G, of the terms (17) and (18), and of the second derivatives at a maximum."""

import math
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special, stats

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density
from truncens.replication.evidence.calculus import gradient, hessian, nodes
from truncens.replication.papers.bhattacharyya.inputs import Rule
from truncens.replication.papers.bhattacharyya.names import PARAMETERS, RESTRICTED, RESTRICTED_NAMES
from truncens.replication.papers.bhattacharyya.parameters import covariance_matrix, in_parts
from truncens.replication.papers.bhattacharyya.selection import log_likelihood, selected_share
from truncens.selected.fit import fit_selected
from truncens.summary import Summary

REACH = 9.0  # integrals of a normal density stop this many standard deviations from its mean
ANY_SIZE = 100  # of a sample for the library to fit. The information is proportional to it


class Selection:
    """A parent distribution and a rule. Each P and α comes from numerical derivatives of G."""

    phi = staticmethod(density)
    I = staticmethod(stats.norm.sf)  # noqa: E741

    def __init__(self, rule: Rule, mean: ArrayLike, sd: ArrayLike, correlation: ArrayLike) -> None:
        self.rule = rule
        self.parameters = np.concatenate([mean, sd, correlation], dtype=float)
        for name, value in zip(PARAMETERS, self.parameters, strict=True):
            setattr(self, name, value)
            setattr(
                self, f"{name}hat", value
            )  # the equations with estimates are tested at a maximum
        self.theta = self.parameters[RESTRICTED]
        m1, m2, sigma1, sigma2, rho = self.theta

        self.G = self.share(self.theta)
        slope = dict(zip(RESTRICTED_NAMES, gradient(self.share, self.theta), strict=True))
        self.slopes_of_G = slope
        self.P1 = slope["m1"] * sigma1 / self.G
        self.P2 = slope["m2"] * sigma2 / self.G
        if rho != 0:  # otherwise it has no value
            self.P3 = (1 - rho * rho) / rho * slope["rho12"] / self.G
        self.alpha1 = slope["sigma1"] / slope["m1"]
        self.alpha2 = slope["sigma2"] / slope["m2"]

        if "cuts" in rule:
            self.C1, self.C2 = rule["cuts"]  # the two pass marks
            self.xi1 = (self.C1 - m1) / sigma1
            self.xi2 = (self.C2 - m2) / sigma2
        else:
            self.T = rule["sum_cut"]  # the pass mark on the sum
            self.m = m1 + m2  # the mean of the sum
            self.sigma = math.sqrt(self.covariance_of_tests().sum())  # its standard deviation
            self.xi = -special.ndtri(self.G)  # the mark in standard units, found without (18)

    def share(self, theta: Array) -> float:
        """Return G at any values of the restricted parameters."""
        return selected_share(theta, self.rule)

    def covariance_of_tests(self) -> Array:
        return covariance_matrix(self.parameters)[:2, :2]


class ByQuadrature(Selection):
    """G is a double integral of the density."""

    def share(self, theta: Array) -> float:
        return share_by_quadrature(theta, self.rule)


def share_by_quadrature(theta: Array, rule: Rule) -> float:
    """Return G, by integrating the density of the two standard scores z1 and z2."""
    m1, m2, sigma1, sigma2, rho = theta
    if "cuts" in rule:
        first_mark, second_mark = rule["cuts"]
        z1, outer_weights = nodes((first_mark - m1) / sigma1, REACH)
        least_x2 = np.full_like(z1, second_mark)
    else:
        z1, outer_weights = nodes(-REACH, REACH)
        least_x2 = rule["sum_cut"] - m1 - sigma1 * z1
    z2, inner_weights = nodes(np.clip((least_x2 - m2) / sigma2, -REACH, REACH), REACH)
    z1 = z1[:, None]  # each has its own row of z2
    exponent = (z1 * z1 + z2 * z2 - 2 * rho * z1 * z2) / (2 * (1 - rho * rho))
    total = (outer_weights[:, None] * inner_weights * np.exp(-exponent)).sum()
    return total / (2 * np.pi * np.sqrt(1 - rho * rho))


class Curvature(Selection):
    """The second derivatives of the two tests' log-likelihood, for a pass mark on their sum.

    The paper's formulas hold at the maximum. So we take data whose moments are exactly those of the
    selected candidates, for which the estimates are the parent's parameters. They count as n = 1.
    """

    n = 1

    def __init__(self, **law: Any) -> None:
        super().__init__(**law)
        self.sample = self._moments_after_selection()
        self._hessian = self.hessian()

    def _moments_after_selection(self) -> Array:
        """Return the two means, two standard deviations and correlation among the selected.

        Selection raises the mean of the standardised sum by its hazard h at the mark, and takes
        h(h − ξ) from its variance. Each test follows through its regression on that sum.
        """
        parent = self.covariance_of_tests()
        hazard = density(self.xi) / self.G
        slopes = parent.sum(axis=1) / self.sigma
        means = in_parts(self.theta).means + slopes * hazard
        covariance = parent - np.outer(slopes, slopes) * hazard * (hazard - self.xi)
        sds = np.sqrt(covariance.diagonal())
        return np.array([*means, *sds, covariance[0, 1] / sds.prod()])

    def hessian(self) -> Array:
        """Return the matrix of second derivatives, by numerical differences."""
        return hessian(partial(log_likelihood, self.n, self.sample, self.rule), self.theta)

    def Derivative(self, _: str, first: str, second: str) -> float:
        """Return the second derivative of L in the two named parameters."""
        return self._hessian[RESTRICTED_NAMES.index(first), RESTRICTED_NAMES.index(second)]


class Information(Curvature):
    """The second derivatives come from the covariance matrix of the library's fit."""

    def hessian(self) -> Array:
        fit = fit_selected(Summary(ANY_SIZE, *in_parts(self.sample)), **self.rule)
        return -np.linalg.inv(fit.covariance) / ANY_SIZE
