"""The maximum of the likelihood while one quantity is held fixed.

Fixing a quantity, such as σ or a quantile, leaves a curve in the plane of μ and σ. The one
parameter that remains is the *nuisance* parameter, and it runs along that curve. The highest
likelihood on the curve is the profile likelihood of the quantity.

A *problem* is one curve for one sample. Many are solved at once, and several may share a sample.
"""

from typing import NamedTuple

import numpy as np

from truncens.likelihood.derivatives import Derivatives, evaluate
from truncens.likelihood.statistics import SufficientStatistics
from truncens.numerics import newton
from truncens.numerics.arrays import Array, pieces, select

# At this many of the data's sds, a likelihood has reached its limit at infinity.
INFINITE_SDS = 1e9
# Newton's method stops at this gain. We need the height of a peak, which settles long before its
# position does.
LAST_GAIN = 1e-8
PEAKS_CLIMBED = 2  # of those that a scan finds


class CurvePoint(NamedTuple):
    """A point (γ, δ) of a curve, with derivatives in the nuisance parameter."""

    gamma: Array
    delta: Array
    gamma_slope: Array  # the first derivative of γ
    gamma_curvature: Array  # the second derivative of γ
    log_delta_slope: float  # the first derivative of log δ, which is constant on our curves

    def score(self, at: Derivatives) -> Array:
        """The first derivative of the log-likelihood along the curve."""
        return at.score_along(self.gamma_slope, self.log_delta_slope)

    def information(self, at: Derivatives) -> Array:
        """Minus its second derivative: that along the tangent, less the effect of the bend."""
        along_tangent = at.information_along(self.gamma_slope, self.log_delta_slope)
        # As log δ is linear, the second derivative of δ is δ times the square of that slope.
        bend = at.score_along(self.gamma_curvature, self.log_delta_slope**2)
        return along_tangent - bend


class FixedLocation(NamedTuple):
    """The curve μ + linear·σ + square·σ² = `value`.

    The nuisance parameter is log(σ / `reference_sigma`).
    """

    value: Array
    linear: Array
    square: Array
    reference_sigma: Array

    def at(self, nuisance: Array) -> CurvePoint:
        """Dividing the curve's equation by σ gives γ = value/σ − linear − square·σ."""
        sigma = self.reference_sigma * np.exp(nuisance)
        falling = self.value / sigma  # its derivative in log σ is minus itself
        rising = self.square * sigma  # its derivative in log σ is itself
        return CurvePoint(
            gamma=falling - rising - self.linear,
            delta=1 / sigma,
            gamma_slope=-falling - rising,
            gamma_curvature=falling - rising,
            log_delta_slope=-1.0,
        )

    @staticmethod
    def scan() -> Array:
        """Values of the nuisance parameter, from σ/20,000 to beyond INFINITE_SDS times σ."""
        return np.sinh(np.linspace(-3, 3.9, 32))


class FixedSigma(NamedTuple):
    """The line σ = `sigma`.

    The nuisance parameter is asinh γ, so that a few steps reach the huge γ of a limiting law.
    """

    sigma: Array

    def at(self, nuisance: Array) -> CurvePoint:
        gamma = np.sinh(nuisance)
        return CurvePoint(
            gamma=gamma,
            delta=1 / self.sigma,
            gamma_slope=np.cosh(nuisance),
            gamma_curvature=gamma,
            log_delta_slope=0.0,
        )

    @staticmethod
    def scan() -> Array:
        """Values of the nuisance parameter, out to a γ beyond INFINITE_SDS on each side."""
        return np.sinh(np.linspace(-3.9, 3.9, 21))


Curve = FixedLocation | FixedSigma


class ConstrainedMaximum(NamedTuple):
    nuisance: Array
    log_likelihood: Array


def constrained_maximum(
    statistics: SufficientStatistics,
    samples: Array,
    curve: Curve,
    guess: Array,
    is_unimodal: Array,
    noise: Array,
) -> ConstrainedMaximum:
    """The top of each problem's curve. All arguments but the first have an entry for each problem.

    `samples` says which sample each problem concerns, and `noise` is the rounding error of its
    log-likelihood. Where the likelihood `is_unimodal` along the curve, one climb from the `guess`
    is enough. Elsewhere it may have two peaks, or rise for ever, so we scan the curve, climb from
    the scan's highest peaks, and keep the best.
    """
    problem_of_climb = np.flatnonzero(is_unimodal)
    start = guess[is_unimodal]
    doubtful = np.flatnonzero(~is_unimodal)
    if len(doubtful):
        heights = _scan(statistics, samples[doubtful], select(curve, doubtful))
        rows, columns = _highest_peaks(heights)
        problem_of_climb = np.append(problem_of_climb, doubtful[rows])
        start = np.append(start, curve.scan()[columns])

    def surface(climbs: Array, point: Array) -> newton.Quadratic:
        problems = problem_of_climb[climbs]
        here = select(curve, problems).at(point[0])
        at = evaluate(statistics.select(samples[problems]), here.gamma, here.delta)
        return newton.Quadratic(at.log_likelihood, [here.score(at)], [[here.information(at)]])

    peaks = newton.maximise(surface, start[None], noise[problem_of_climb], LAST_GAIN)
    found = ConstrainedMaximum(nuisance=peaks.point[0], log_likelihood=peaks.value)
    if len(doubtful) == 0:
        return found
    return select(found, _best_climbs(problem_of_climb, found.log_likelihood))


def _scan(statistics: SufficientStatistics, samples: Array, curve: Curve) -> Array:
    """The log-likelihood along each curve, with the shape (problems, points of the scan)."""
    nuisance = curve.scan()
    heights = np.empty((len(samples), len(nuisance)))
    for part in pieces(len(samples), len(nuisance)):
        points = select(curve, part).at(nuisance[:, None])
        gamma, delta = np.broadcast_arrays(points.gamma, points.delta)
        heights[part] = evaluate(statistics.select(samples[part]), gamma, delta).log_likelihood.T
    return heights


def _highest_peaks(heights: Array) -> tuple[Array, Array]:
    """The rows and columns of each row's highest local maxima. Every row gets at least one."""
    padded = np.pad(np.fmax(heights, -np.inf), [(0, 0), (1, 1)], constant_values=-np.inf)
    is_peak = (heights >= padded[:, :-2]) & (heights > padded[:, 2:])
    highest_first = np.argsort(np.where(is_peak, -heights, np.inf), axis=1, kind="stable")
    candidates = highest_first[:, :PEAKS_CLIMBED]
    is_kept = np.take_along_axis(is_peak, candidates, axis=1)
    is_kept[:, 0] = True
    rows, ranks = np.nonzero(is_kept)
    return rows, candidates[rows, ranks]


def _best_climbs(problem_of_climb: Array, heights: Array) -> Array:
    """For each problem in turn, the index of its climb that ended highest."""
    by_problem_then_height = np.lexsort((-heights, problem_of_climb))
    problems = problem_of_climb[by_problem_then_height]
    is_first_of_problem = np.diff(problems, prepend=-1) != 0
    return by_problem_then_height[is_first_of_problem]
