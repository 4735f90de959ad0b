"""The two systems of coordinates in which Newton's method climbs the likelihood.

In both, a point is a pair (location, inverse_sd), where inverse_sd = scale/σ. The `scale` is the
sample's own sd, so that the search is the same in any unit of measurement.
"""

import numpy as np

from truncens.likelihood.derivatives import Derivatives
from truncens.numerics.arrays import Array
from truncens.numerics.newton import Quadratic


class OlsenCoordinates:
    """location = μ/σ, for samples that are not truncated.

    Their log-likelihood is concave in these coordinates, so the climb cannot go astray.
    """

    @staticmethod
    def point(mu: Array, sigma: Array, scale: Array) -> Array:
        return np.array([mu / sigma, scale / sigma])

    @staticmethod
    def gamma_and_delta(point: Array, scale: Array) -> tuple[Array, Array]:
        location, inverse_sd = point
        return location, inverse_sd / scale

    @staticmethod
    def quadratic(point: Array, at: Derivatives) -> Quadratic:
        """The derivatives `at` the point, carried over to these coordinates."""
        _, inverse_sd = point
        cross = at.info_gamma_delta / inverse_sd
        return Quadratic(
            value=at.log_likelihood,
            score=[at.score_gamma, at.score_delta / inverse_sd],
            information=[
                [at.info_gamma_gamma, cross],
                [cross, at.info_delta_delta / inverse_sd**2],
            ],
        )


class NaturalCoordinates:
    """location = scale·μ/σ², for truncated samples.

    In units of the scale, the log density is location·x − inverse_sd²·x²/2 plus a constant. So
    these are the normal law's natural parameters, but for a square root.

    The best truncated law may be an exponential one, which is the limit as μ and σ² run off
    together. In Olsen's coordinates that lies at infinity, and a search would never end. Here it is
    an ordinary point, inverse_sd = 0. The density depends only on the square of inverse_sd, so the
    search may step across zero, and settle there.
    """

    @staticmethod
    def point(mu: Array, sigma: Array, scale: Array) -> Array:
        inverse_sd = scale / sigma
        return np.array([mu / sigma * inverse_sd, inverse_sd])

    @staticmethod
    def gamma_and_delta(point: Array, scale: Array) -> tuple[Array, Array]:
        location, inverse_sd = point
        return location / abs(inverse_sd), abs(inverse_sd) / scale

    @staticmethod
    def quadratic(point: Array, at: Derivatives) -> Quadratic:
        """The derivatives `at` the point, carried over to these coordinates by the chain rule."""
        location, inverse_sd = point
        gamma = location / abs(inverse_sd)
        # The first derivatives of γ and of log δ.
        gamma_by_location = 1 / abs(inverse_sd)
        gamma_by_inverse = -gamma / inverse_sd
        delta_by_inverse = 1 / inverse_sd
        # γ is not linear in the coordinates, so its second derivatives enter, times its score.
        gamma_by_both = -gamma_by_location / inverse_sd
        gamma_by_inverse_twice = 2 * gamma / inverse_sd**2

        first = at.info_gamma_gamma * gamma_by_location**2
        cross = gamma_by_location * (
            at.info_gamma_gamma * gamma_by_inverse + at.info_gamma_delta * delta_by_inverse
        )
        cross = cross - at.score_gamma * gamma_by_both
        second = at.information_along(gamma_by_inverse, delta_by_inverse)
        second = second - at.score_gamma * gamma_by_inverse_twice
        return Quadratic(
            value=at.log_likelihood,
            score=[
                at.score_gamma * gamma_by_location,
                at.score_along(gamma_by_inverse, delta_by_inverse),
            ],
            information=[[first, cross], [cross, second]],
        )


Coordinates = OlsenCoordinates | NaturalCoordinates
