"""Sections 1, 2, 4 and 6 of Saran and Pushkarna: the law, the recurrences, percentage points."""

from itertools import product
from typing import Any

import numpy as np
from scipy import special

from truncens.linear_exponential_law import linear_exponential
from truncens.numerics import rank_quadrature
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.identities import Audit, gradient, integral
from truncens.replication.papers.saran_pushkarna import recurrences
from truncens.replication.papers.saran_pushkarna.independent_routes import (
    Law,
    constant,
    pair_constant,
)
from truncens.replication.papers.saran_pushkarna.integrals import audit_integrals

POWERS = list(product(range(3), repeat=2))


def run(inputs: Record) -> Record:
    audit = Audit([Law(shape) for shape in inputs["equation_cases"]])
    for section in (_law, _single_moments, _product_moments, _proof_steps, _points):
        section(audit)
    audit_integrals(audit)
    rayleigh = _rayleigh([Law(shape | {"lam": 0}) for shape in inputs["equation_cases"]])
    return {"record": {"equations": audit.rows | rayleigh}}


def _law(audit: Audit) -> None:
    audit.definition("1.1", "The linear-exponential density")
    audit.identity(
        "1.2",
        "Against quadrature of (1.1)",
        lambda c: 1 - c.survival(c.x),
        lambda c: integral(lambda x: c.hazard(x) * c.survival(x), 0 * c.x, c.x),
    )
    audit.identity("1.3", "Integrates to 1", lambda c: c.over(c.f), lambda c: 1.0)
    audit.identity(
        "1.4",
        "Against quadrature of (1.3)",
        lambda c: c.F(c.x),
        lambda c: 1 - c.over(c.f, c.x),
    )
    for number, share in (("1.5", "q"), ("1.6", "p")):

        def below_limit(c: Law, share: str = share) -> float:
            lam, nu = c.w.lam, c.w.nu
            x = lam / nu * (np.sqrt(1 - 2 * nu * np.log(1 - c.shape[share]) / lam**2) - 1)
            return 1 - c.survival(x)

        audit.identity(
            number, "The share below this point", below_limit, lambda c, s=share: c.shape[s]
        )
    for number, side in (
        ("1.7", lambda c: c.hazard(c.x) * (c.w.Q2 - c.F(c.x))),
        ("1.8", lambda c: c.hazard(c.x) * c.w.P2 + c.hazard(c.x) * (1 - c.F(c.x))),
    ):
        audit.identity(
            number,
            "Against a numerical derivative of (1.4)",
            side,
            lambda c: gradient(lambda h: c.F(c.x + h), [0])[0],
        )


def _single_moments(audit: Audit) -> None:
    audit.identity(
        "2.1",
        "Moments from this density, against quadrature over ranks",
        lambda c: [c.direct(r, r, 5, k, 0) for r in range(1, 6) for k in range(3)],
        lambda c: [c.mu(r, 5, k) for r in range(1, 6) for k in range(3)],
    )
    for number, places in {
        "2.2": [(1, 1)],
        "2.3": [(1, 2), (1, 6)],
        "2.4": [(2, 3), (4, 7)],
        "2.6": [(2, 2), (6, 6)],
    }.items():
        keys = [(*place, k) for place in places for k in range(3)]
        audit.identity(
            number,
            "Both sides by quadrature over ranks",
            lambda c, keys=keys: [recurrences.single(c.w, c.mu, *key) for key in keys],
            lambda c, keys=keys: [c.w.nu * c.mu(r, n, k + 2) for r, n, k in keys],
        )


def _rayleigh(laws: list[Law]) -> Record:
    def right_side(c: Law, r: int, n: int, k: int, factor: int) -> float:
        w, mu = c.w, c.mu
        lower = k / ((n - r + 1) * w.nu) * mu(r, n, k - 2)
        if r == 1:
            return w.Q2 * w.Q1**k - w.P2 * (w.P1**k if n == 1 else mu(1, n - 1, k)) + lower
        if r < n:
            step = mu(r, n - 1, k) - mu(r - 1, n - 1, k)
            return mu(r - 1, n, k) + lower - n * w.P2 / (n - r + 1) * step
        return mu(n - 1, n, k) + lower - factor * w.P2 * (w.P1**k - mu(n - 1, n - 1, k))

    audit, powers = Audit(laws), (2, 3, 4)
    for number, (r, n) in {"2.7": (1, 1), "2.8": (1, 5), "2.9": (3, 5), "2.10": (5, 5)}.items():

        def printed(c: Law, factor: int = 1, r: int = r, n: int = n) -> list[float]:
            return [right_side(c, r, n, k, factor) for k in powers]

        audit.identity(
            number,
            "At λ = 0, against quadrature over x and the paper's own general theorem",
            printed,
            lambda c, r=r, n=n: [c.direct(r, r, n, k, 0) for k in powers],
            lambda c, r=r, n=n: [
                recurrences.single(c.w, c.mu, r, n, k - 2) / c.w.nu for k in powers
            ],
            fix=("with nP2 for P2", lambda c, n=n: printed(c, n)) if number == "2.10" else None,
        )
    return audit.rows


def _product_moments(audit: Audit) -> None:
    def each(function: Any, places: list[tuple[int, int, int]], **options: bool) -> Any:
        return lambda c: [
            function(c.w, c.pm, *place, *powers, **options) for place in places for powers in POWERS
        ]

    def moments(route: str, places: list[tuple[int, int, int]], di: int, dj: int) -> Any:
        return lambda c: [
            getattr(c, route)(*place, i + di, j + dj) for place in places for i, j in POWERS
        ]

    check = "Against quadrature over ranks and over x"
    spread = [(1, 3, 4), (2, 5, 6)]
    for number in ("4.1", "4.4"):
        audit.identity(
            number,
            "Product moments from this integral, against quadrature over ranks",
            moments("direct", spread, 0, 0),
            moments("pm", spread, 0, 0),
        )
    for number, function, places, raised in (
        ("4.2", recurrences.raise_second, [(1, 2, 3), (3, 4, 6)], (0, 2)),
        ("4.3", recurrences.raise_second, spread, (0, 2)),
        ("4.6", recurrences.raise_second, [(1, 4, 4), (4, 5, 5)], (0, 2)),
        ("4.7", recurrences.raise_first, [(1, 2, 2), (1, 2, 5)], (2, 0)),
        ("4.8", recurrences.raise_first, [(2, 3, 3), (3, 4, 6)], (2, 0)),
    ):
        routes = (moments(route, places, *raised) for route in ("pm", "direct"))
        audit.identity(number, check, each(function, places), *routes)
    audit.identity(
        "4.10",
        f"{check}, reading the first braced term as the single moment of (4.8)",
        each(recurrences.raise_first, spread, as_printed=True),
        *(moments(route, spread, 2, 0) for route in ("pm", "direct")),
        fix=("with the powers (i + 1, j) on that term", each(recurrences.raise_first, spread)),
    )
    audit.identity(
        "5.15",
        "Both sides by quadrature over ranks",
        lambda c: [recurrences.spread_ranks(c.pm, *place) for place in spread],
        lambda c: [c.pm(*place, 1, 1) for place in spread],
    )


def _proof_steps(audit: Audit) -> None:
    r, s, n, i, j = 2, 5, 7, 1, 2

    def split(c: Law, term: Any) -> Any:
        """The four terms into which (1.8) divides an integral."""
        lam, nu, p2 = c.w.lam, c.w.nu, c.w.P2
        return (
            lam * p2 * term(j, 0)
            + nu * p2 * term(j + 1, 0)
            + lam * term(j, 1)
            + nu * term(j + 1, 1)
        )

    def e(c: Law, a: int, b: int) -> float:
        return c.over(lambda x: x**a * c.F(x) ** (r - 1) * (1 - c.F(x)) ** b)

    audit.identity(
        "2.5",
        "Against quadrature over ranks",
        lambda c: constant(r, n) * split(c, lambda a, b: e(c, a, n - r + b)),
        lambda c: c.mu(r, n, j),
    )
    audit.identity(
        "E(a, b) by parts",
        "The step after (2.5), against quadrature",
        lambda c: (
            ((n - r) * c.mu(r, n - 1, j + 1) / constant(r, n - 1))
            - (r - 1) * c.mu(r - 1, n - 1, j + 1) / constant(r - 1, n - 1)
        ),
        lambda c: (j + 1) * e(c, j, n - r),
    )
    audit.identity(
        "4.5",
        "Both sides by quadrature",
        lambda c: split(c, lambda a, b: c.k1(c.x, a, s - r - 1, n - s + b, density=False)),
        lambda c: c.k1(c.x, j, s - r - 1, n - s),
    )

    def by_parts(c: Law, factor: int) -> Any:
        gained = (n - s) * c.k1(c.x, j + 1, s - r - 1, n - s - 1)
        return (gained - factor * c.k1(c.x, j + 1, s - r - 2, n - s)) / (j + 1)

    def in_probability(c: Law) -> Any:
        def integrand(u: Any) -> Any:
            y = c.quantile(u, 1 - u)
            return y**j * (u - c.F(c.x)[:, None]) ** (s - r - 1) * (1 - u) ** (n - s) / c.f(y)

        return integral(integrand, c.F(c.x), 1.0)

    audit.identity(
        "K(a, b) by parts",
        "The step after (4.5) for s − r ≥ 2, against quadrature over y and over F(y)",
        lambda c: by_parts(c, s - r + 1),
        lambda c: c.k1(c.x, j, s - r - 1, n - s, density=False),
        in_probability,
        fix=("with s − r − 1 for s − r + 1", lambda c: by_parts(c, s - r - 1)),
    )

    def k2(c: Law, y: Any) -> Any:
        return integral(lambda x: x**i * c.F(x) ** (r - 1) * c.f(x), c.w.Q1, y)

    audit.identity(
        "4.9",
        "Against quadrature over ranks",
        lambda c: (
            pair_constant(r, r + 1, n)
            * c.over(lambda y: y**j * (1 - c.F(y)) ** (n - r - 1) * c.f(y) * k2(c, y))
        ),
        lambda c: c.pm(r, r + 1, n, i, j),
    )


def _points(audit: Audit) -> None:
    r, n, level = 3, 7, 0.9
    audit.identity(
        "6.1",
        "Against quadrature of (2.1)",
        lambda c: special.betainc(r, n - r + 1, c.F(c.x)),
        lambda c: 1 - c.over(lambda x: c.rank_density(x, r, n), c.x),
    )
    audit.identity(
        "6.2",
        "The probability above its solution, by quadrature of (2.1)",
        lambda c: c.over(
            lambda x: c.rank_density(x, r, n),
            rank_quadrature.percentage_points(c.quantile, n, level)[r - 1],
        ),
        lambda c: 1 - level,
    )
    audit.identity(
        "percentage point of the minimum",
        "Against the library's distribution",
        lambda c: linear_exponential.sf(c.w.smallest_point(n, level), **c.shape) ** n,
        lambda c: 1 - level,
    )
