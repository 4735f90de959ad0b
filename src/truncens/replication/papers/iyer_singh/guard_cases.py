"""The values of Iyer and Singh's symbols to 50 digits, for the guard on the proofs."""

from decimal import Decimal
from itertools import pairwise

from truncens.replication.evidence.guard import arithmetic
from truncens.replication.evidence.guard.arithmetic import Value, area_above, area_below, log
from truncens.replication.evidence.guard.evaluation import Case, Cases

PARAMETERS = {"m": Decimal("2.3"), "sigma": Decimal("0.7")}
FIRST_STAGE = Decimal("-1.1")  # in standard units

# Each time in standard units, with the number of units at that time.
Units = list[tuple[Value, Value]]


def _time(standard: Value) -> Value:
    return PARAMETERS["m"] + PARAMETERS["sigma"] * standard


def _derivative(failed: Units, censored: Units, *names: str) -> Value:
    """Return a derivative of the log-likelihood of some failures and some censored units."""

    def log_likelihood(m: Decimal, sigma: Decimal) -> Value:
        total = 0
        for z, count in failed:
            total += count * (-(((_time(z) - m) / sigma) ** 2) / 2 - log(sigma))
        for z, count in censored:
            total += count * log(area_above((_time(z) - m) / sigma))
        return total

    return arithmetic.derivative(log_likelihood, PARAMETERS, *names)


class Trial(Case):
    """A sample that is not at its maximum. The identities do not need whole numbers of units."""

    k = 1  # unless the equation has this index
    l = 1  # likewise  # noqa: E741
    m = mhat = PARAMETERS["m"]
    sigma = sigmahat = PARAMETERS["sigma"]
    T = "the end"
    etaT = etahT = Decimal("0.5")
    f = staticmethod(arithmetic.density)
    F = staticmethod(area_above)

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.withdrawn = [(self.etaj(j), self.nj(j)) for j in range(1, self.l + 1)]
        self.n = sum(count for _, count in self.withdrawn)
        survivors = Decimal("1.2")
        self.N = self.k + self.n + survivors
        self.censored = [*self.withdrawn, (self.etaT, survivors)]
        self.failed = [(z, 1) for z in self.standard_failures()]
        self.tk = _time(self.etaT)
        self.tbar = sum(_time(z) for z, _ in self.failed) / self.k
        self.pT = area_below(self.etaT)

    def standard_failures(self) -> Value:
        return [Decimal("-0.8") / j for j in range(1, self.k + 1)]

    def nj(self, j: int) -> Decimal:
        return Decimal("0.3") / j

    def t(self, j: int) -> Value:
        return _time(self.failed[j - 1][0])

    def nu(self, power: int) -> Value:
        return sum((_time(z) - self.tk) ** power for z, _ in self.failed) / self.k

    def etaj(self, j: Value) -> Value:
        return self.etaT if j == self.T else FIRST_STAGE / j

    def pj(self, j: int) -> Decimal:
        return area_below(self.etaj(j))

    def A(self, j: Value) -> Decimal:
        return self.f(self.etaj(j)) / self.F(self.etaj(j))

    def most(self, j: int) -> Decimal:
        return self.F(self.etaj(j))

    def Derivative(self, _: str, *names: str) -> Value:
        return _derivative(self.failed, self.censored, *names)


class Maximum(Trial):
    """A sample whose failures are placed so that they cancel the scores of the censored units."""

    needs = ("k >= 2",)  # to meet two equations

    def standard_failures(self) -> Value:
        """Return the failures. Each adds z/σ to the score for m, and (z² − 1)/σ to that for σ."""
        mean = -self.sigma * _derivative([], self.censored, "m") / self.k
        mean_square = 1 - self.sigma * _derivative([], self.censored, "sigma") / self.k
        return arithmetic.sample_with(mean, mean_square, self.k)


class NoneWithdrawn(Maximum):
    def nj(self, j: int) -> Decimal:
        return Decimal(0)


class Expected(Trial):
    """The expected trial, found by following the units from one stage to the next."""

    etah = FIRST_STAGE
    etahj = Trial.etaj

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.p = area_below(self.etah)
        self.Ez = arithmetic.moment(1, -self.oo, self.etah)
        self.Ez2 = arithmetic.moment(2, -self.oo, self.etah)

        self.failed, self.Esurvivors = self._follow(self.withdrawn)
        self.censored = [*self.withdrawn, (self.etaT, self.Esurvivors)]
        self.Ek = sum(count for _, count in self.failed)
        self.Eothers = self.N - self.Ek
        scale = -(self.sigma**2) / self.N
        self.I11 = scale * self.Derivative("logL", "m", "m")
        self.I12 = scale * self.Derivative("logL", "m", "sigma")
        self.I22 = scale * self.Derivative("logL", "sigma", "sigma")

    def _follow(self, withdrawn: Units) -> tuple[Units, Value]:
        """Return the expected failures, as two times in each period, and the expected survivors."""
        failed = []
        present = self.N
        share_present = Decimal(1)  # of all lifetimes, those that reach the start of the period
        for (start, _), (end, count) in pairwise([(-self.oo, 0), *withdrawn, (self.etaT, 0)]):
            failing = present * (1 - area_above(end) / share_present)
            failed += [(z, failing / 2) for z in arithmetic.sample_between(start, end)]
            present -= failing + count
            share_present = area_above(end)
        return failed, present

    def a(self, j: int) -> Value:
        """Return the change in the expected survivors, if one more unit is withdrawn at stage j."""
        one_more = [(z, count + 1 if z == self.etaj(j) else count) for z, count in self.withdrawn]
        _, survivors = self._follow(one_more)
        return survivors - self.Esurvivors

    def _of_censored_unit(self, j: Value, *names: str) -> Value:
        return -(self.sigma**2) * _derivative([], [(self.etaj(j), 1)], *names)

    def thetaj(self, j: Value) -> Value:
        return self._of_censored_unit(j, "m", "m")

    def psij(self, j: Value) -> Value:
        return self._of_censored_unit(j, "m", "sigma")

    def phij(self, j: Value) -> Value:
        return self._of_censored_unit(j, "sigma", "sigma")


class AnyEntry(Expected):
    """The same, with each matrix standing for a fixed combination of its three entries."""

    def __init__(self, **indices: int) -> None:
        super().__init__(**indices)
        self.Imatrix = self._combined(self.failed, self.censored) / self.N

    def C(self, p: Value) -> Value:
        """Return the information of one unit with no withdrawals, when a proportion p fail."""
        times = [self.etaT, *(z for z, _ in self.withdrawn)]
        end = min(times, key=lambda z: abs(area_below(z) - p))
        failed = [(z, p / 2) for z in arithmetic.sample_between(-self.oo, end)]
        return self._combined(failed, [(end, 1 - p)])

    def _combined(self, failed: Units, censored: Units) -> Value:
        weights = {("m", "m"): 1, ("m", "sigma"): 10, ("sigma", "sigma"): 100}
        total = sum(w * _derivative(failed, censored, *names) for names, w in weights.items())
        return -(self.sigma**2) * total


def cases(_: list[str]) -> Cases:
    """Return the case in which to evaluate each equation, by its label."""
    return {
        **dict.fromkeys(("2.b.2", "2.b.3", "3.1", "3.2", "3.3"), Trial),
        **dict.fromkeys(("2.b.4", "2.b.5", "2.b.6", "2.b.7"), Maximum),
        **dict.fromkeys(("3.4", "3.5", "3.6", "3.7", "3.8"), Expected),
        "information in one line": AnyEntry,
        "footnote, largest withdrawal": Trial,
        "reduction to one stage": NoneWithdrawn,
    }
