"""The likelihood of the whitened variables, in coordinates that reach laws of infinite variance.

A small selected sample may be consistent with a parent of any variance, however large, and then
some of its confidence limits are infinite. To find that out, a search must be able to reach such a
parent. So we give u the density

    exp(linear·u − inverse_sd²·u²/2),   divided by its integral above the cut.

At inverse_sd = 0 the parent's variance is infinite, but the law above the cut is an ordinary
exponential one, and the likelihood is smooth there.

A variable that was not cut is a normal regression on the earlier ones, which selection leaves
intact. `OneCut` treats v so. `TwoCuts` cannot, and integrates over the selected quadrant instead.

A point has five coordinates for the pair (u, v), followed by four for w if there is a w. Arrays of
points have the shape (coordinates, points), and `samples` says to which sample each point belongs.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy import special

from truncens.likelihood.joint.sample import JointSample
from truncens.likelihood.joint.whitening import Whitening
from truncens.numerics import moment_matching
from truncens.numerics.arrays import Array, Numeric, pieces

PAIR_COORDINATES = 5
U_INVERSE_SD = 1  # its index in a point of either model


class PairLaw(NamedTuple):
    """The law of u, and the regression of v on u. Both models can be put in this form."""

    u_linear: Array
    u_inverse_sd: Array
    v_intercept: Array
    v_slope: Array
    v_sd: Array


class ThirdVariable(NamedTuple):
    """The last four coordinates: the regression of w on u and v."""

    intercept: Array
    on_u: Array
    on_v: Array
    log_sd: Array


class ScoreLaw(NamedTuple):
    """The law of u, and the scores as `intercept + slope·u + residual @ standard normal errors`.

    The last three fields have an axis of points, and then an axis of scores.
    """

    u_linear: Array
    u_inverse_sd: Array
    intercept: Array
    slope: Array
    residual: Array


class JointLikelihood(ABC):
    """What the two models share: the whitening, the third variable, and changes of parameters."""

    # The indices of the coordinates at whose zero some variance is infinite.
    inverse_sds: tuple[int, ...]

    def __init__(self, samples: Sequence[JointSample]) -> None:
        self.rule = samples[0].rule
        self.variables = len(samples[0].moments)
        self.whitening = Whitening(samples)
        self.u_cut = self.whitening.as_u(self.rule.cut)

    def log_likelihood(self, samples: int | Array, points: Array) -> Array:
        """The log-likelihood at each point, less a constant."""
        total = self._of_pair(samples, points[:PAIR_COORDINATES])
        if self.variables == 3:
            w = ThirdVariable(*points[PAIR_COORDINATES:])
            total = total + self._of_regression(samples, w.intercept, [w.on_u, w.on_v], w.log_sd)
        return total

    def point(self, samples: Array, parameters: Array) -> Array:
        """The point for each row of means, sds and correlations, or NaN if those are not a law."""
        mean, covariance = self._whitened_parent(samples, parameters)
        v_slope = covariance[0, 1] / covariance[0, 0]
        v_variance = covariance[1, 1] - v_slope * covariance[0, 1]  # given u
        pair = PairLaw(
            u_linear=mean[0] / covariance[0, 0],
            u_inverse_sd=covariance[0, 0] ** -0.5,
            v_intercept=mean[1] - v_slope * mean[0],
            v_slope=v_slope,
            v_sd=np.sqrt(v_variance),
        )
        if self.variables == 2:
            return np.array(self._coordinates(pair))
        on_v = (covariance[1, 2] - v_slope * covariance[0, 2]) / v_variance
        on_u = covariance[0, 2] / covariance[0, 0] - on_v * v_slope
        w_variance = covariance[2, 2] - on_u * covariance[0, 2] - on_v * covariance[1, 2]
        intercept = mean[2] - on_u * mean[0] - on_v * mean[1]
        third = ThirdVariable(intercept, on_u, on_v, log_sd=np.log(w_variance) / 2)
        return np.array([*self._coordinates(pair), *third])

    def score_law(self, points: Array) -> ScoreLaw:
        """The law of the original scores at each point. The batch must hold just one sample."""
        pair = self._pair_law(points[:PAIR_COORDINATES])
        zero = np.zeros(points.shape[1])
        # A row for each of u, v and w: its constant, and its coefficients of u and of two errors.
        rows = [
            [zero, zero + 1, zero, zero],
            [pair.v_intercept, pair.v_slope, pair.v_sd, zero],
        ]
        if self.variables == 3:
            w = ThirdVariable(*points[PAIR_COORDINATES:])
            constant = w.intercept + w.on_v * pair.v_intercept
            on_u = w.on_u + w.on_v * pair.v_slope
            rows.append([constant, on_u, w.on_v * pair.v_sd, np.exp(w.log_sd)])
        coefficients = self.whitening.to_scores[0] @ np.transpose(rows, (2, 0, 1))
        return ScoreLaw(
            u_linear=pair.u_linear,
            u_inverse_sd=pair.u_inverse_sd,
            intercept=self.whitening.centre[0] + coefficients[..., 0],
            slope=coefficients[..., 1],
            residual=coefficients[..., 2:],
        )

    @abstractmethod
    def bounding_factor(self, points: Array) -> Numeric:
        """A positive factor that keeps products of a `ScoreLaw`'s slopes finite at every point."""

    @abstractmethod
    def _of_pair(self, samples: int | Array, coordinates: Array) -> Array:
        """The log-likelihood of u and v."""

    @abstractmethod
    def _coordinates(self, law: PairLaw) -> tuple[Array, ...]:
        """The five coordinates of a law."""

    @abstractmethod
    def _pair_law(self, coordinates: Array) -> PairLaw:
        """The law at five coordinates."""

    def _whitened_parent(self, samples: Array, parameters: Array) -> tuple[Array, Array]:
        """The mean vector and covariance matrix of (u, v, w), with the points on the last axis."""
        means, sds, correlations = np.split(parameters, [self.variables, 2 * self.variables], 1)
        correlation = np.tile(np.eye(self.variables), (len(parameters), 1, 1))
        pairs = combinations(range(self.variables), 2)
        for (row, column), rho in zip(pairs, correlations.T, strict=True):
            correlation[:, row, column] = correlation[:, column, row] = rho
        from_scores = self.whitening.from_scores[samples]
        mean = np.vecdot(from_scores, (means - self.whitening.centre[samples])[:, None])
        scaled = from_scores * sds[:, None]
        return mean.T, np.moveaxis(scaled @ correlation @ scaled.mT, 0, -1)

    def _of_regression(
        self, samples: int | Array, intercept: Array, slopes: list[Array], log_sd: Array
    ) -> Array:
        """−n (log sd + mean squared residual / 2sd²), for the variable after those of `slopes`."""
        used = len(slopes) + 1
        moments = self.whitening.moments[len(slopes)]
        mean = moments.mean[samples, :used]
        covariance = moments.covariance[samples, :used, :used]
        # The residual is contrast · (u, …) − intercept.
        contrast = np.array([*np.negative(slopes), np.ones_like(intercept)]).T
        variance = np.vecdot(np.vecdot(covariance, contrast[:, None]), contrast)
        mean_square = variance + (np.vecdot(contrast, mean) - intercept) ** 2
        return -moments.n[samples] * (log_sd + mean_square * np.exp(-2 * log_sd) / 2)


class OneCutPoint(NamedTuple):
    u_linear: Array
    u_inverse_sd: Array
    v_intercept: Array
    v_slope: Array
    v_log_sd: Array


class OneCut(JointLikelihood):
    """Only u is restricted: it is truncated, or censored, or neither."""

    inverse_sds = (U_INVERSE_SD,)

    def __init__(self, samples: Sequence[JointSample]) -> None:
        super().__init__(samples)
        self.u_last = self.whitening.as_u(np.array([sample.rule.last for sample in samples]))

    def bounding_factor(self, points: Array) -> Numeric:
        return 1.0

    def _of_pair(self, samples: int | Array, coordinates: Array) -> Array:
        at = OneCutPoint(*coordinates)
        moments = self.whitening.moments[0]
        mean = moments.mean[samples, 0]
        mean_square = moments.covariance[samples, 0, 0] + mean * mean
        precision = at.u_inverse_sd**2
        mean_exponent = at.u_linear * mean - precision * mean_square / 2
        log_mass = _log_integral(at.u_linear, precision, self.u_cut[samples])
        of_u = moments.n[samples] * (mean_exponent - log_mass)
        if self.rule.survivors:
            inverse_sd = abs(at.u_inverse_sd)
            z_of_last = self.u_last[samples] * inverse_sd - at.u_linear / inverse_sd
            of_u += self.rule.survivors * special.log_ndtr(-z_of_last)
        return of_u + self._of_regression(samples, at.v_intercept, [at.v_slope], at.v_log_sd)

    def _coordinates(self, law: PairLaw) -> OneCutPoint:
        return OneCutPoint(
            law.u_linear, law.u_inverse_sd, law.v_intercept, law.v_slope, np.log(law.v_sd)
        )

    def _pair_law(self, coordinates: Array) -> PairLaw:
        at = OneCutPoint(*coordinates)
        return PairLaw(
            at.u_linear, at.u_inverse_sd, at.v_intercept, at.v_slope, np.exp(at.v_log_sd)
        )


class TwoCutsPoint(NamedTuple):
    """The log density of the pair is, but for a constant,

        u_linear·u + v_linear·v − (u_inverse_sd·u)²/2 − (coupling·u + v_inverse_sd·v)²/2.

    So u_inverse_sd, coupling and v_inverse_sd are a Cholesky factor of the precision matrix.
    """

    u_linear: Array
    u_inverse_sd: Array
    v_linear: Array
    coupling: Array
    v_inverse_sd: Array


class TwoCuts(JointLikelihood):
    """Both scores had to reach a mark. The variance of v given u may then be infinite too.

    The probability of selection is an integral over v in closed form, and then over u by a
    quadrature with that many `nodes`.
    """

    inverse_sds = (U_INVERSE_SD, TwoCutsPoint._fields.index("v_inverse_sd"))

    def __init__(self, samples: Sequence[JointSample], nodes: int) -> None:
        super().__init__(samples)
        # The second score, standardised, is r·u + √(1 − r²)·v.
        root = self.whitening.root
        second_sd = np.hypot(root[:, 1, 0], root[:, 1, 1])
        r = root[:, 1, 0] / second_sd
        second_cut = (self.rule.second_cut - self.whitening.centre[:, 1]) / second_sd
        self.u_nodes, self.u_weights = moment_matching.outer_grids(self.u_cut, second_cut, r, nodes)
        self.v_cut = (second_cut[:, None] - r[:, None] * self.u_nodes) / np.sqrt(1 - r * r)[:, None]

    def bounding_factor(self, points: Array) -> Numeric:
        """1/var(v | u). The slope of v on u is proportional to that variance."""
        return TwoCutsPoint(*points[:PAIR_COORDINATES]).v_inverse_sd ** 2

    def _of_pair(self, samples: int | Array, coordinates: Array) -> Array:
        at = TwoCutsPoint(*coordinates)
        # In the sample, u and v have means 0 and variances 1, and are uncorrelated.
        mean_exponent = -(at.u_inverse_sd**2 + at.coupling**2 + at.v_inverse_sd**2) / 2
        sample_of_point = np.broadcast_to(samples, len(mean_exponent))
        log_mass = np.empty(len(mean_exponent))
        for part in pieces(len(log_mass), self.u_nodes.shape[1]):
            log_mass[part] = self._log_mass(sample_of_point[part], coordinates[:, part])
        return self.whitening.moments[1].n[samples] * (mean_exponent - log_mass)

    def _log_mass(self, samples: Array, coordinates: Array) -> Array:
        """The log of the density's integral over the selected quadrant."""
        at = TwoCutsPoint(*coordinates[..., None])
        u = self.u_nodes[samples]
        over_v = _log_integral(
            linear=at.v_linear - at.v_inverse_sd * at.coupling * u,
            precision=at.v_inverse_sd**2,
            cut=self.v_cut[samples],
        )
        exponent = (at.u_linear - (at.u_inverse_sd**2 + at.coupling**2) * u / 2) * u + over_v
        highest = exponent.max(axis=1)  # taken out, so that nothing overflows
        integrand = np.exp(exponent - highest[:, None])
        return highest + np.log(np.vecdot(integrand, self.u_weights[samples]))

    def _coordinates(self, law: PairLaw) -> TwoCutsPoint:
        v_linear = law.v_intercept / law.v_sd**2
        return TwoCutsPoint(
            u_linear=law.u_linear - law.v_slope * v_linear,
            u_inverse_sd=law.u_inverse_sd,
            v_linear=v_linear,
            coupling=-law.v_slope / law.v_sd,
            v_inverse_sd=1 / law.v_sd,
        )

    def _pair_law(self, coordinates: Array) -> PairLaw:
        at = TwoCutsPoint(*coordinates)
        return PairLaw(
            u_linear=at.u_linear - at.coupling * at.v_linear / at.v_inverse_sd,
            u_inverse_sd=at.u_inverse_sd,
            v_intercept=at.v_linear / at.v_inverse_sd**2,
            v_slope=-at.coupling / at.v_inverse_sd,
            v_sd=1 / at.v_inverse_sd,
        )


def joint_likelihood(samples: Sequence[JointSample], nodes: int = 96) -> JointLikelihood:
    """The likelihood of samples that share one rule. `nodes` matters only for two cuts."""
    if samples[0].rule.second_cut > -math.inf:
        return TwoCuts(samples, nodes)
    return OneCut(samples)


def _log_integral(linear: Array, precision: Array, cut: Numeric) -> Array:
    """log ∫ exp(linear·x − precision·x²/2) dx from the cut upwards, down to a precision of zero.

    We take out the integrand's highest value, so that what is left neither overflows nor vanishes.
    That is at the cut if the mean lies below it, and otherwise at the mean.
    """
    precision = np.maximum(precision, 1e-30)
    z = (precision * cut - linear) / np.sqrt(precision)  # the standard score of the cut
    scaled_tail = special.erfcx(abs(z) / math.sqrt(2)) / 2  # (1 − Φ(|z|))·exp(z²/2)
    # The cap keeps exp away from subnormal numbers, which are slow.
    tail = scaled_tail * np.exp(-np.minimum(z * z, 400) / 2)
    exponent_at_cut = (linear - precision * cut / 2) * cut
    exponent_at_mean = linear * linear / (2 * precision)
    highest = np.where(z > 0, exponent_at_cut, exponent_at_mean)
    rest = np.where(z > 0, scaled_tail, 1 - tail)
    return highest + np.log(rest) + np.log(2 * math.pi / precision) / 2
