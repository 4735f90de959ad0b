"""The paper's formulas exactly as printed. Those for the information are wrong."""

from typing import Any, NamedTuple

import numpy as np
from scipy import special

from truncens.numerics.arrays import Array
from truncens.numerics.normal import density

# The paper does not name its normal tables. We allow for the usual four decimals.
TABLE_ERROR = 5e-5
TABLE_BASIS = "four-decimal normal tables, worst case"


class Point(NamedTuple):
    """A deviate η with its ordinate f and area p, and the functions (3.7) of them."""

    eta: Any
    f: Any
    p: Any

    @classmethod
    def at(cls, eta: Any, errors: Any = (0, 0, 0)) -> "Point":
        """As looked up in a table that is out by `errors` in deviate, ordinate and area."""
        eta = eta + errors[0]
        return cls(eta, density(eta) + errors[1], special.ndtr(eta) + errors[2])

    @property
    def A(self) -> Any:
        return self.f / (1 - self.p)

    @property
    def theta(self) -> Any:
        return self.A * (self.A - self.eta)

    @property
    def phi(self) -> Any:
        return self.eta * self.A * (2 + self.eta * (self.A - self.eta))

    @property
    def psi(self) -> Any:
        return self.A * (1 + self.eta * (self.A - self.eta))


class Example(NamedTuple):
    """A sample's summary: k failures by time `end`, and `withdrawn` units at `times`."""

    size: int
    k: int
    mean: float
    nu2: float
    end: float
    times: Array
    withdrawn: Array

    @property
    def nu1(self) -> float:
        return self.mean - self.end

    @property
    def survivors(self) -> Any:
        return self.size - self.k - self.withdrawn.sum()

    def points(self, m: Any, sigma: Any) -> tuple[Point, Point]:
        return Point.at((self.times - m) / sigma), Point.at((self.end - m) / sigma)


def iterate(sample: Example, j: Point, T: Point) -> Array:
    """One cycle: σ from (2.b.7), a quadratic in 1/σ, and then m from (2.b.6)."""
    theta, phi = sample.withdrawn @ j.A / sample.k, sample.withdrawn @ (j.A * j.eta) / sample.k
    b, c = T.eta * sample.nu1, 1 - phi + T.eta * theta
    sigma = 2 * sample.nu2 / (np.sqrt(b * b + 4 * sample.nu2 * c) - b)
    return np.array([sample.mean + sigma * (theta + sample.survivors * T.A / sample.k), sigma])


def residuals(sample: Example, sigma: float, j: Point, T: Point) -> Array:
    """Left side less right side of (2.b.4) and (2.b.5)."""
    last, share = T.eta + sample.survivors * T.A / sample.k, sample.withdrawn / sample.k
    first = sample.nu1 + sigma * (last + share @ j.A)
    second = sample.nu2 - sigma**2 * (1 + T.eta * last + share @ (j.A * (2 * T.eta - j.eta)))
    return np.array([first, second])


def information_terms_as_printed(shares: Any, j: Point, T: Point) -> list[dict[str, Any]]:
    """The terms of I11 (3.4), I12 (3.6) and I22 (3.5). Stages run along the first axis of j."""

    def over_stages(term: Any) -> Any:
        return np.sum(shares * term, axis=0)

    gap = T.p - j.p
    a = gap - 1
    mixed = 3 / T.p * (T.eta * T.f * gap + T.eta * j.p * T.f - T.p * j.eta * j.f)
    return [
        {
            "p_T": T.p,
            "f(A − η)": T.f * (T.A - T.eta),
            "−(p_T − p_j)": over_stages(-gap),
            "θ_j": over_stages(j.theta),
            "a_j θ_T": over_stages(a * T.theta),
        },
        {
            "−f": -T.f,
            "ηf(A − η)": T.eta * T.f * (T.A - T.eta),
            "2(p_T − p_j)f/p_T": over_stages(2 * gap * T.f / T.p),
            "ψ_j": over_stages(j.psi),
            "a_j ψ_T": over_stages(a * T.psi),
        },
        {
            "2p_T": 2 * T.p,
            "−ηf": -T.eta * T.f,
            "η²f(A − η)": T.eta**2 * T.f * (T.A - T.eta),
            "−2(p_T − p_j)": over_stages(-2 * gap),
            "the term in 3/p_T": over_stages(mixed),
            "φ_j": over_stages(j.phi),
            "a_j φ_T": over_stages(a * T.phi),
        },
    ]


def information_as_printed(shares: Any, j: Point, T: Point) -> Array:
    return np.array([sum(terms.values()) for terms in information_terms_as_printed(shares, j, T)])


def invert(information: Any) -> Array:
    """(σ11, σ12, σ22) from (I11, I12, I22), as in (3.9)."""
    i11, i12, i22 = information
    return np.array([i22, -i12, i11]) / (i11 * i22 - i12 * i12)
