"""Sections 3 and 5 of Saran and Pushkarna: each closed form against the integral it stands for."""

import math
from typing import Any

from scipy import special

from truncens.numerics.normal import density
from truncens.replication.evidence.identities import Audit, integral
from truncens.replication.papers.saran_pushkarna.independent_routes import Law, pair_constant

INDICES = [(0, 0), (2, 1), (1, 3)]
PLACES = [(1, 2), (2, 4), (3, 5)]


def audit_integrals(audit: Audit) -> None:
    _section_3(audit)
    _adjacent_ranks(audit)
    for number, (closed_form, integrand) in _PIECES.items():
        audit.identity(
            number,
            "Against quadrature of its integral",
            lambda c, form=closed_form: [form(c, t, u) for t, u in INDICES],
            lambda c, f=integrand: [c.over(lambda x, t=t, u=u: f(c, t, u, x)) for t, u in INDICES],
        )


def _weight(c: Law, count: int, x: Any) -> Any:
    return c.hazard(x) * c.survival(x) ** count


def _Phi(c: Law, count: int, x: Any) -> Any:
    return special.ndtr(c.w.star(x, count))


def _j2_in_full(c: Law, t: int, u: int) -> float:
    w, k = c.w, t + u + 2
    ends = (w.Q1**2 * w.Q3**k - w.P1**2 * w.P3**k) / k
    area = math.exp(k * w.lam**2 / (2 * w.nu)) * (w.Phi(w.P1, k) - w.Phi(w.Q1, k))
    last = w.lam * math.sqrt(math.pi) * (2 / (w.nu * k)) ** 1.5 * area
    return ends + 2 / (w.nu * k * k) * (w.Q3**k - w.P3**k) - last


def _g1_in_full(c: Law, t: int, u: int) -> float:
    w, k = c.w, t + u + 2
    first = math.exp(-(u + 1) * w.lam**2 / (2 * w.nu)) / (w.nu * math.sqrt(2 * math.pi) * k)
    second = w.lam * math.exp((t + 1) * w.lam**2 / (2 * w.nu)) / (w.nu * math.sqrt(k * w.nu))
    return first * (w.Q3**k - w.P3**k) - second * (w.Phi(w.P1, k) - w.Phi(w.Q1, k))


def _g2_as_normal_integral(c: Law, t: int, u: int) -> float:
    g, ends = math.sqrt((u + 1) / (t + 1)), (c.w.star(x, t + 1) for x in (c.w.Q1, c.w.P1))
    return c.w.gauss(t + 1) * integral(lambda y: special.ndtr(g * y) * density(y), *ends)


def _j2(c: Law, t: int, u: int, x: Any) -> Any:
    return x * x * _weight(c, t + u + 2, x)


def _g2(c: Law, t: int, u: int, x: Any) -> Any:
    return _Phi(c, u + 1, x) * c.survival(x) ** (t + 1)


_PIECES: dict[str, tuple[Any, Any]] = {
    "5.6": (lambda c, t, u: c.w.j1(t), lambda c, t, u, x: x * _weight(c, t + 1, x)),
    "5.7": (lambda c, t, u: c.w.j2(t, u), _j2),
    "5.8": (lambda c, t, u: c.w.h1(t + u + 2), lambda c, t, u, x: _weight(c, t + u + 2, x)),
    "5.9": (lambda c, t, u: c.w.h2(t + u + 2), lambda c, t, u, x: c.survival(x) ** (t + u + 2)),
    "5.10": (_j2_in_full, _j2),
    "5.11": (
        lambda c, t, u: c.w.j3(t, u),
        lambda c, t, u, x: x * _Phi(c, u + 1, x) * _weight(c, t + 1, x),
    ),
    "5.12": (
        _g1_in_full,
        lambda c, t, u, x: x * density(c.w.star(x, u + 1)) * c.survival(x) ** (t + 1),
    ),
    "5.13": (_g2_as_normal_integral, _g2),
    "5.14": (lambda c, t, u: c.w.g2(t, u), _g2),
}


def _section_3(audit: Audit) -> None:
    audit.identity(
        "3.1",
        "Against quadrature over ranks",
        lambda c: [c.w.largest(n) for n in (1, 3, 6)],
        lambda c: [c.mu(n, n, 1) for n in (1, 3, 6)],
    )

    def third_line(c: Law, t: int, numerator: float) -> float:
        w = c.w
        lower = (w.Q1 + numerator / w.nu) * math.sqrt((t + 1) * w.nu)
        area = integral(density, lower, w.star(w.P1, t + 1))
        return w.b(t) + w.gauss(t + 1) * area / (t + 1)

    audit.identity(
        "3.2",
        "Its third line, against quadrature of I_t and against its own last line",
        lambda c: [third_line(c, t, t) for t in range(3)],
        lambda c: [c.over(lambda x, t=t: x * _weight(c, t + 1, x)) for t in range(3)],
        lambda c: [c.w.j1(t) for t in range(3)],
        fix=(
            "with λ/ν for t/ν in the lower limit",
            lambda c: [third_line(c, t, c.w.lam) for t in range(3)],
        ),
    )
    audit.identity(
        "3.3",
        "The boundary term, against quadrature of the parts",
        lambda c: c.w.b(2),
        lambda c: c.over(lambda x: x * _weight(c, 3, x) - c.survival(x) ** 3 / 3),
    )
    audit.identity(
        "means from maxima",
        "The sum that closes section 3, against quadrature over ranks",
        lambda c: [c.w.mean(r, 6) for r in range(1, 6)],
        lambda c: [c.mu(r, 6, 1) for r in range(1, 6)],
    )


def _adjacent_ranks(audit: Audit) -> None:
    def i1(c: Law, u: int, x: Any) -> Any:
        return c.over(lambda y: y * _weight(c, u + 1, y), x)

    def whole(c: Law, r: int, n: int) -> float:
        w = c.w

        def inner(y: Any) -> Any:
            return y * (w.mass - w.Q3 + c.survival(y)) ** (n - r - 1) * _weight(c, 1, y)

        def outer(x: Any) -> Any:
            return x * (w.Q3 - c.survival(x)) ** (r - 1) * _weight(c, 1, x) * c.over(inner, x)

        return pair_constant(r, r + 1, n) * c.over(outer) / w.mass**n

    def expanded(c: Law, r: int, n: int) -> float:
        return c.w.adjacent(
            r, n, lambda t, u: c.over(lambda x: x * _weight(c, t + 1, x) * i1(c, u, x))
        )

    def bracketed_as_printed(c: Law, r: int, n: int) -> float:
        """(−1)^t multiplies the J1 term alone. This keeps J2 and J3 inside the sums, at least."""

        def term(t: int, u: int) -> float:
            first, rest = c.w.bracket(t, u)
            return first + (-1) ** t * rest

        return c.w.adjacent(r, n, term)

    def at_places(formula: Any) -> Any:
        return lambda c: [formula(c, r, n) for r, n in PLACES]

    by_ranks = at_places(lambda c, r, n: c.pm(r, r + 1, n, 1, 1))
    audit.identity("5.1", "Against quadrature over ranks", at_places(whole), by_ranks)
    audit.identity("5.2", "Against quadrature over ranks", at_places(expanded), by_ranks)
    audit.identity(
        "5.3",
        "Both sides by quadrature, at u = 1",
        lambda c: (
            c.x * c.survival(c.x) ** 2
            - c.w.P1 * c.w.P3**2
            + c.over(lambda y: c.survival(y) ** 2, c.x)
        ),
        lambda c: 2 * i1(c, 1, c.x),
    )
    audit.identity(
        "5.4",
        "Against quadrature of its integral, at u = 1",
        lambda c: [c.w.h2(2, float(x)) for x in c.x],
        lambda c: c.over(lambda y: c.survival(y) ** 2, c.x),
    )
    audit.identity(
        "5.5",
        "Against quadrature over ranks and over x",
        at_places(bracketed_as_printed),
        by_ranks,
        at_places(lambda c, r, n: c.direct(r, r + 1, n, 1, 1)),
        fix=(
            "with one bracket round the terms in J1, J2 and J3",
            at_places(lambda c, r, n: c.w.adjacent(r, n)),
        ),
    )
