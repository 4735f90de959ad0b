"""The right-hand sides of the recurrences in sections 2 and 4, and the algorithm they make.

`mu(r, n, k)` is E X_{r:n}^k and `pm(r, s, n, i, j)` is E X_{r:n}^i X_{s:n}^j.
"""

from functools import cache
from typing import Any

from truncens.replication.papers.saran_pushkarna.closed_forms import ClosedForms


def single(w: ClosedForms, mu: Any, r: int, n: int, k: int) -> Any:
    """nu·mu(r, n, k + 2) by (2.2), (2.3), (2.4) or (2.6), whichever covers the rank."""
    lam, nu, P1, Q1, P2 = w.lam * (k + 2) / (k + 1), w.nu, w.P1, w.Q1, w.P2
    if n == 1:
        ends = w.Q2 * Q1 ** (k + 1) * (nu * Q1 + lam) - P2 * P1 ** (k + 1) * (nu * P1 + lam)
        return (k + 2) * mu(1, 1, k) - lam * mu(1, 1, k + 1) + ends
    if r == 1:
        return (
            (k + 2) * mu(1, n, k) / n
            - lam * P2 * (mu(1, n - 1, k + 1) - Q1 ** (k + 1))
            - lam * (mu(1, n, k + 1) - Q1 ** (k + 1))
            - nu * P2 * (mu(1, n - 1, k + 2) - Q1 ** (k + 2))
            + nu * Q1 ** (k + 2)
        )

    def step(power: int) -> Any:
        return (P1**power if r == n else mu(r, n - 1, power)) - mu(r - 1, n - 1, power)

    return (
        ((k + 2) * mu(r, n, k) - n * P2 * (lam * step(k + 1) + nu * step(k + 2))) / (n - r + 1)
        - lam * (mu(r, n, k + 1) - mu(r - 1, n, k + 1))
        + nu * mu(r - 1, n, k + 2)
    )


def raise_second(w: ClosedForms, pm: Any, r: int, s: int, n: int, i: int, j: int) -> Any:
    """pm(r, s, n, i, j + 2) by (4.2), (4.3) or (4.6)."""
    lam = w.lam / w.nu * (j + 2) / (j + 1)

    def step(power: int) -> Any:
        later = w.P1**power * pm(r, r, n - 1, i, 0) if s == n else pm(r, s, n - 1, i, power)
        return later - pm(r, s - 1, n - 1, i, power)

    return (
        pm(r, s - 1, n, i, j + 2)
        + (j + 2) * pm(r, s, n, i, j) / (w.nu * (n - s + 1))
        - lam * (pm(r, s, n, i, j + 1) - pm(r, s - 1, n, i, j + 1))
        - n * w.P2 * (lam * step(j + 1) + step(j + 2)) / (n - s + 1)
    )


def raise_first(
    w: ClosedForms, pm: Any, r: int, s: int, n: int, i: int, j: int, as_printed: bool = False
) -> Any:
    """pm(r, s, n, i + 2, j) by (4.7), (4.8) or (4.10).

    As printed, (4.10) keeps the single moment of (4.8) as its first braced term.
    """
    lam = w.lam / w.nu * (i + 2) / (i + 1)

    def step(power: int, partner: int) -> Any:
        if r == 1:
            earlier = w.Q1**power * pm(s - 1, s - 1, n - 1, 0, j)
        else:
            earlier = pm(r - 1, s - 1, n - 1, power, j)
        return pm(r, partner, n - 1, power, j) - earlier

    return (
        (i + 2) * pm(r, s, n, i, j) / (r * w.nu)
        - n * w.Q2 * (lam * step(i + 1, r if as_printed else s - 1) + step(i + 2, s - 1)) / r
        + lam * (pm(r + 1, s, n, i + 1, j) - pm(r, s, n, i + 1, j))
        + pm(r + 1, s, n, i + 2, j)
    )


def spread_ranks(pm: Any, r: int, s: int, n: int) -> Any:
    """pm(r, s, n, 1, 1) for s − r ≥ 2, by solving (5.15)."""
    nearer = r * pm(r + 1, s, n, 1, 1) + (n - s + 1) * pm(r, s - 1, n, 1, 1)
    return (n * pm(r, s - 1, n - 1, 1, 1) - nearer) / (s - r - 1)


class PaperAlgorithm:
    """All single and product moments, from the closed forms through the recurrences."""

    def __init__(self, law: ClosedForms) -> None:
        self.law = law
        self.mu, self.pm = cache(self._single), cache(self._product)

    def _single(self, r: int, n: int, k: int) -> Any:
        w = self.law
        if k < 2:
            return w.mean(r, n) if k else w.m.one
        if w.nu > 0:
            return single(w, self.mu, r, n, k - 2) / w.nu

        # In the exponential limit the left side is zero, and the relation gives power k itself.
        def known(*key: int) -> Any:
            return 0 if key == (r, n, k) or key[2] > k else self.mu(*key)

        return single(w, known, r, n, k - 1) * k / (w.lam * (k + 1))

    def _product(self, r: int, s: int, n: int, i: int, j: int) -> Any:
        if r == s or j == 0:
            return self.mu(r, n, i + j)
        if i == 0:
            return self.mu(s, n, j)
        if j >= 2:
            return raise_second(self.law, self.pm, r, s, n, i, j - 2)
        if i >= 2:
            return raise_first(self.law, self.pm, r, s, n, i - 2, j)
        return self.law.adjacent(r, n) if s == r + 1 else spread_ranks(self.pm, r, s, n)

    def covariance(self, r: int, s: int, n: int) -> Any:
        return self.pm(r, s, n, 1, 1) - self.mu(r, n, 1) * self.mu(s, n, 1)
