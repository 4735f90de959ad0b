"""The likelihood-ratio test of a quantity ψ, for fits of one variable.

Let ℓ̂ be the maximum of the log-likelihood, and ℓ̃ its maximum while ψ is held at ψ̂ + shift. The
statistic is the signed root of the deviance,

    r = sign(shift) · √(2 (ℓ̂ − ℓ̃)),

which in a large sample is standard normal at the true ψ. We sign it so that it rises with the
shift.

The arguments `samples` and `shift` have an entry for each problem. The problems may be the two ends
of one sample's interval, say, or the true value in every sample of a simulation.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from truncens.intervals.quantities import Gradient, Quantity
from truncens.likelihood import maximum
from truncens.likelihood.constrained import CurvePoint, constrained_maximum
from truncens.likelihood.derivatives import evaluate, rounding_error
from truncens.likelihood.sample import Sample
from truncens.likelihood.statistics import sufficient_statistics
from truncens.numerics.arrays import Array, Numeric

LARGEST_DEVIANCE = 1e300  # stands for an infinite one, so that searches can subtract it


@dataclass(frozen=True)
class Profile:
    """What a fit of one variable keeps, so that it can profile its likelihood later.

    Users' pickles hold this class, so its fields must keep their names.
    """

    units: tuple[Numeric, ...]  # not counts, but the rows, as the arguments of `Sample.of_one`
    origin: float  # from which the rows and `mu` are measured
    mu: float
    sigma: float
    censoring: str | None = None  # how it arose, if the user said

    def fitted(self) -> "FittedSamples":
        """The fit as a batch of one."""
        return FittedSamples(
            Sample.of_one(*self.units), np.array([self.mu]), np.array([self.sigma])
        )


class FittedSamples:
    """A batch of samples with their estimates, and what every test of them needs."""

    @np.errstate(all="ignore")
    def __init__(self, sample: Sample, mu: Array, sigma: Array) -> None:
        self.sample = sample
        self.mu = mu
        self.sigma = sigma
        self.statistics = sufficient_statistics(sample)
        self.at_maximum = evaluate(self.statistics, mu / sigma, 1 / sigma)
        self.covariance = self.at_maximum.covariance(mu, sigma)
        self.noise = rounding_error(self.statistics)
        self.is_sharp = maximum.is_sharp(sigma, self.covariance)
        # We call a sample unimodal if each curve has one peak, and r grows without bound on both
        # sides. Without truncation, one exact value or bounded interval is enough: the likelihood
        # is then concave, which proves it for every quantity whose curves are straight in (γ, δ).
        # For a lognormal mean, and for a sharp peak under truncation, it is assumed.
        bounded_units = self.statistics.exact.size + self.statistics.intervals.weight.sum(axis=1)
        self.is_unimodal = self.is_sharp
        if not sample.is_truncated:
            self.is_unimodal = self.is_sharp | (bounded_units > 0)

    def covariance_of(self, one: Gradient, other: Gradient) -> Array:
        """The covariance of two quantities' estimates in each sample, by the delta method."""
        return np.einsum("is,sij,js->s", one, self.covariance, other)


class ConstrainedFit(NamedTuple):
    """The statistic r, and the point at which the constrained likelihood is highest."""

    r: Array
    point: CurvePoint


class SignedRoots(NamedTuple):
    """r, and the test's `own` statistic: r again, or r*, which is NaN where it has no value."""

    r: Array
    own: Array

    @property
    def deciding(self) -> Array:
        """The statistic by which we decide: the test's own, or r where that has no value."""
        return np.where(np.isnan(self.own), self.r, self.own)


class LikelihoodRatioTest:
    """Tests values of one quantity in each of the fitted samples."""

    def __init__(self, fitted: FittedSamples, quantity: Quantity) -> None:
        self.fitted = fitted
        self.quantity = quantity
        gradient = quantity.gradient(fitted.mu, fitted.sigma)
        variance = fitted.covariance_of(gradient, gradient)
        self.standard_error = np.sqrt(variance)
        # Searches step in this unit. Near a limiting law the standard error can be far too large,
        # so the unit is never more than the change that a move of one σ in (μ, σ) can make.
        self.search_unit = np.minimum(self.standard_error, np.hypot(*gradient) * fitted.sigma)

        nuisance = quantity.nuisance(fitted.mu, fitted.sigma)
        self._nuisance = nuisance.value
        # The regression of the nuisance parameter on the quantity: how the one follows the other.
        self._nuisance_slope = fitted.covariance_of(gradient, nuisance.gradient) / variance

    def constrained_fit(self, samples: Array, shift: Array) -> ConstrainedFit:
        """Maximises each likelihood, with the quantity held at `shift` from its estimate."""
        fitted = self.fitted
        curve = self.quantity.curve(shift, fitted.mu[samples], fitted.sigma[samples])
        # The regression holds only nearby, so arcsinh damps it farther out.
        guess = self._nuisance[samples] + np.arcsinh(self._nuisance_slope[samples] * shift)
        best = constrained_maximum(
            fitted.statistics,
            samples,
            curve,
            guess,
            is_unimodal=fitted.is_unimodal[samples],
            noise=fitted.noise[samples],
        )
        deviance = 2 * (fitted.at_maximum.log_likelihood[samples] - best.log_likelihood)
        deviance = np.minimum(np.maximum(deviance, 0), LARGEST_DEVIANCE)
        return ConstrainedFit(np.sign(shift) * np.sqrt(deviance), curve.at(best.nuisance))

    def signed_roots(self, samples: Array, shift: Array) -> SignedRoots:
        """The test's statistics for each problem."""
        r = self.constrained_fit(samples, shift).r
        return SignedRoots(r=r, own=r)

    def is_monotone(self, samples: Array) -> Array:
        """Whether the statistic is taken to keep rising with the shift, in each sample."""
        return self.fitted.is_unimodal[samples]
