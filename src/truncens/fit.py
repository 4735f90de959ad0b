"""The result of a fit, and the quantities and intervals that follow from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, overload

import numpy as np
from scipy import special

from truncens import cautions, checks, fit_html, fit_text
from truncens.errors import InputError
from truncens.intervals import scales
from truncens.intervals.limits import KeptLikelihood, Limits, critical_values
from truncens.intervals.quantities import Location, LogSigma, Quantity, StandardScore
from truncens.intervals.reliability import FEWEST_UNCENSORED, is_small
from truncens.numerics.arrays import Array
from truncens.observations import Observations
from truncens.results import (
    DEFAULT_REQUEST,
    FRACTION_ABOVE,
    FRACTION_BELOW,
    QUANTILE,
    Derived,
    Estimate,
    IndependenceTest,
    Report,
    Request,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from truncens.plots.subject import Subject

_PARAMETERS_OF_ONE_VARIABLE: dict[str, Quantity] = {"mu": Location(), "sigma": LogSigma()}


@dataclass(frozen=True, eq=False)
class Fit:
    """Estimates of the parent population, before truncation, censoring or selection.

    Each of the four fits returns one. Print it for a summary, which a notebook shows as a table.

    Attributes
    ----------
    model : str
        What was fitted, in words.
    n : int
        The number of units, censored ones included.
    estimates : dict of str to float
        The estimates, by parameter.
    covariance : ndarray
        Their large-sample covariance matrix, in the order of `estimates`.
    log_likelihood : float
        Its value at the estimates, without combinatorial constants.
    independence : IndependenceTest or None
        For a concomitant fit, the test of ρ = 0.
    log : bool
        Whether `estimates` are those of the logarithms.
    units : dict of str to int
        The units that were read, by kind: exact, censored on each side, selected or rejected.
    uncorrected_correlations : dict of str to float, or None
        For a selected fit, the correlations among the selected alone.

    Examples
    --------
    >>> from truncens import fit_censored
    >>> fit = fit_censored([12, 15, 17, 21, ">25", ">25"])
    >>> round(fit.estimates["mu"], 2), round(fit.standard_errors["mu"], 2)
    (20.57, 3.06)
    """

    model: str
    n: int
    estimates: dict[str, float]
    covariance: Array = field(repr=False)
    log_likelihood: float
    independence: IndependenceTest | None = None
    _profile: KeptLikelihood = field(default=None, repr=False)  # for likelihood intervals
    log: bool = False
    units: dict[str, int] | None = None
    uncorrected_correlations: dict[str, float] | None = None
    _data: Observations | None = field(default=None, repr=False)  # for `plot`
    _labels: dict[str, str] | None = field(default=None, repr=False)  # of its axes

    def __getstate__(self) -> dict[str, Any]:
        """A stored fit does not carry the rows that only its plot needs."""
        return {name: value for name, value in vars(self).items() if name != "_data"}

    def __str__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        return fit_html.of_fit(self._report(DEFAULT_REQUEST))

    @property
    def cautions(self) -> list[str]:
        """What you must know before relying on this fit's default intervals, as sentences.

        These are the warnings of `summary()`. For another method or side, see the column
        `cautions` of `table`.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> fit_censored(["<1"] * 10 + [1.4, 2.2]).cautions[-1][:34]
        'With only 2 value(s) not censored,'
        """
        return self._cautions(DEFAULT_REQUEST, DEFAULT_REQUEST.method)

    @property
    def standard_errors(self) -> dict[str, float]:
        """The large-sample standard error of each estimate."""
        errors = np.sqrt(self.covariance.diagonal()).tolist()
        return dict(zip(self.estimates, errors, strict=True))

    def confidence_intervals(
        self, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> dict[str, tuple[float, float]]:
        """A confidence interval for each parameter.

        Parameters
        ----------
        level : float
            The confidence level.
        method : {"wald", "profile", "adjusted"}
            Wald intervals are for large samples. In a small one, use "adjusted" for one variable,
            and "profile" for two or three.
        side : {None, "lower", "upper"}
            Asks for that limit alone.

        Returns
        -------
        dict of str to tuple of float
            The lower and upper limits. Where the data set no bound, or `side` asks for none, that
            end is the end of the parameter's range.

        Raises
        ------
        InputError
            If an argument is invalid, or the fit holds no likelihood to profile.

        Warns
        -----
        DataWarning
            If a limit is not by the method asked for, or was not found and is NaN.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> fit = fit_censored([12, 15, 17, 21, ">25", ">25"])
        >>> [round(end, 1) for end in fit.confidence_intervals(method="profile")["mu"]]
        [13.9, 30.4]
        """
        z = critical_values(level, side)
        limits = Limits(self._profile, method)
        intervals = {}
        for name, error in self.standard_errors.items():
            value = self.estimates[name]
            working_error = scales.working_error(name, value, error)
            quantity = _PARAMETERS_OF_ONE_VARIABLE.get(name)
            down, up = limits.shifts(name, quantity, working_error, z).tolist()
            intervals[name] = scales.shifted(name, value, down), scales.shifted(name, value, up)
        return intervals

    @overload
    def quantile(
        self, p: float, level: float = ..., method: str = ..., side: str | None = ...
    ) -> Estimate: ...

    @overload
    def quantile(
        self, p: Sequence[float], level: float = ..., method: str = ..., side: str | None = ...
    ) -> list[Estimate]: ...

    def quantile(
        self,
        p: float | Sequence[float],
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
    ) -> Estimate | list[Estimate]:
        """The value below which a proportion `p` of the parent lies, in the data's units.

        A one-sided adjusted limit on a quantile is a tolerance limit.

        Parameters
        ----------
        p : float or list of float
            The proportion. In a life test, 0.1 gives the B10 life.
        level, method, side
            As for `confidence_intervals`.

        Returns
        -------
        Estimate or list of Estimate
            One for each proportion.

        Raises
        ------
        InputError
            If an argument is invalid, or the fit is of more than one variable.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> fit = fit_censored([12, 15, 17, 21, ">25", ">25"], log=True)
        >>> round(fit.quantile(0.1).estimate, 1)
        12.3
        """
        if np.ndim(p):
            return [self.quantile(each, level, method, side) for each in np.asarray(p).tolist()]
        z = float(special.ndtri(checks.probability("a quantile", p)))
        request = Request(level, method, side)
        return self._estimate(f"the {p} quantile", Location(linear=z), self._in_units, request)

    def mean(self, level: float = 0.95, method: str = "wald", side: str | None = None) -> Estimate:
        """The parent's mean in the data's units, which is exp(μ + σ²/2) for a lognormal fit.

        Parameters
        ----------
        level, method, side
            As for `confidence_intervals`. With `side="upper"`, this gives the upper confidence
            limit (UCL) on a mean concentration.

        Returns
        -------
        Estimate

        Raises
        ------
        InputError
            If an argument is invalid, or the fit is of more than one variable.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> lead = ["<0.5", "<0.5", "<0.5", 0.8, 1.1, 1.6, 2.3, 0.9]
        >>> round(fit_censored(lead, log=True).mean().estimate, 3)
        0.997
        """
        quantity = Location(square=0.5 if self.log else 0)
        return self._estimate("the mean", quantity, self._in_units, Request(level, method, side))

    def fraction_below(
        self, x: float, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Estimate:
        """The proportion of the parent that lies below `x`.

        Parameters
        ----------
        x : float
            A value in the data's units.
        level, method, side
            As for `confidence_intervals`.

        Returns
        -------
        Estimate

        Raises
        ------
        InputError
            If an argument is invalid, or the fit is of more than one variable.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> round(fit_censored([12, 15, 17, 21, ">25", ">25"]).fraction_below(10).estimate, 3)
        0.065
        """
        name = f"the fraction below {x}"
        request = Request(level, method, side)
        return self._estimate(name, self._standard_score(x), special.ndtr, request)

    def fraction_above(
        self, x: float, level: float = 0.95, method: str = "wald", side: str | None = None
    ) -> Estimate:
        """The proportion of the parent that lies above `x`: in a life test, the reliability at `x`.

        Parameters
        ----------
        x : float
            A value in the data's units.
        level, method, side
            As for `confidence_intervals`.

        Returns
        -------
        Estimate

        Raises
        ------
        InputError
            If an argument is invalid, or the fit is of more than one variable.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> round(fit_censored([12, 15, 17, 21, ">25", ">25"]).fraction_above(10).estimate, 3)
        0.935
        """
        # This falls as the standard score of x rises, so the two limits change places.
        other_side = {"lower": "upper", "upper": "lower"}.get(side or "", side)
        estimate, (high, low) = self._estimate(
            f"the fraction above {x}",
            self._standard_score(x),
            lambda z: special.ndtr(-z),
            Request(level, method, other_side),
            falls=True,
        )
        return Estimate(estimate, (low, high))

    def summary(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: float | Iterable[float] = (),
        fractions_below: float | Iterable[float] = (),
        fractions_above: float | Iterable[float] = (),
    ) -> str:
        """A short table for people, as the command prints it.

        Parameters
        ----------
        level, method, side
            As for `confidence_intervals`.
        quantiles : float or list of float
            Proportions whose quantiles are wanted too.
        fractions_below, fractions_above : float or list of float
            Values beyond which the parent's proportion is wanted too.

        Returns
        -------
        str

        Examples
        --------
        >>> from truncens import fit_censored
        >>> fit_censored([12, 15, 17, 21, ">25", ">25"]).summary().splitlines()[0]
        'Normal, with 2 units censored; n = 6'
        """
        wanted = map(checks.one_or_more, (quantiles, fractions_below, fractions_above))
        return fit_text.summary(self._report(Request(level, method, side, *wanted)))

    def table(
        self,
        level: float = 0.95,
        method: str = "wald",
        side: str | None = None,
        quantiles: float | Iterable[float] = (),
        fractions_below: float | Iterable[float] = (),
        fractions_above: float | Iterable[float] = (),
    ) -> list[dict[str, Any]]:
        """A row for each quantity, as `pandas.DataFrame` takes them and `--csv` prints them.

        Parameters
        ----------
        level, method, side, quantiles, fractions_below, fractions_above
            As for `summary`.

        Returns
        -------
        list of dict
            Each has the keys `quantity`, `estimate`, `lower`, `upper`, `n` and `censored`. Then
            come the `method`, `level` and `side` of the limits, and any `cautions` about them.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> rows = fit_censored([12, 15, 17, 21, ">25", ">25"]).table(quantiles=[0.1])
        >>> [row["quantity"] for row in rows]
        ['mu', 'sigma', 'quantile 0.1']
        """
        wanted = map(checks.one_or_more, (quantiles, fractions_below, fractions_above))
        return self._report(Request(level, method, side, *wanted)).rows()

    def plot(self, level: float = 0.95, marks: float | Iterable[float] = ()) -> Figure:
        """A figure of the data with the fitted model, beside a probability plot.

        If the values came from a named column, such as a pandas Series, its name labels the axis.

        Parameters
        ----------
        level : float
            For one variable, the level of the pointwise Wald band round the fitted line.
        marks : float or list of float
            For one variable, values at which to draw a line.

        Returns
        -------
        matplotlib.figure.Figure

        Raises
        ------
        InputError
            If the fit lacks its rows. That is so of a fit from a `Summary`, and of any pickled fit
            but that of `fit_censored`.

        Examples
        --------
        >>> from truncens import fit_censored
        >>> figure = fit_censored([12, 15, 17, 21, ">25", ">25"]).plot(marks=[10])
        >>> len(figure.axes)
        2
        """
        from truncens.plots.fits import figure_of  # matplotlib is slow to load

        values = [checks.finite("a mark", x) for x in checks.one_or_more(marks)]
        subject = self._as_subject(title="", marks={f"{x:g}": x for x in values})
        return figure_of(
            [subject], headings=self._labels or {}, level=checks.probability("level", level)
        )

    def _as_subject(self, title: str, marks: dict[str, float]) -> Subject:
        """What a plot needs of this fit."""
        from truncens.plots.subject import Subject

        return Subject(
            title=title,
            marks=marks,
            n=self.n,
            log=self.log,
            estimates=self.estimates,
            covariance=self.covariance,
            likelihood=self._profile,
            observations=self._data,
        )

    def _estimate(
        self,
        name: str,
        quantity: Quantity,
        convert: Callable[[float], float],
        request: Request,
        falls: bool = False,
    ) -> Estimate:
        """A quantity and its interval, found on its working scale and then converted.

        `falls` says that the conversion reverses the order of values.
        """
        mu, sigma = self._mu_and_sigma()
        gradient = np.array(quantity.gradient(mu, sigma))
        error = math.sqrt(gradient @ self.covariance @ gradient)
        z = critical_values(request.level, request.side)
        limits = Limits(self._profile, request.method)
        down, up = limits.shifts(name, quantity, error, z, falls).tolist()
        value = quantity.value(mu, sigma)
        interval = float(convert(value + down)), float(convert(value + up))
        return Estimate(float(convert(value)), interval)

    def _mu_and_sigma(self) -> tuple[float, float]:
        if "mu" not in self.estimates:
            raise InputError("a mean, quantile or fraction belongs to a truncated or censored fit")
        return self.estimates["mu"], self.estimates["sigma"]

    def _standard_score(self, x: float) -> StandardScore:
        x = checks.finite("the limit of a fraction", x)
        if self.log and x <= 0:
            raise InputError(f"the limit of a fraction is {x:g}, but a lognormal value is above 0")
        mu, sigma = self._mu_and_sigma()
        return StandardScore(((math.log(x) if self.log else x) - mu) / sigma)

    def _in_units(self, value: float) -> float:
        return scales.exp(value) if self.log else value

    def _report(self, request: Request) -> Report:
        """Computes all that `summary`, `table` and the command show."""
        intervals = self.confidence_intervals(request.level, request.method, request.side)
        limits = Limits(self._profile, request.method)
        return Report(
            request=request,
            model=self.model,
            n=self.n,
            units=self.units,
            log=self.log,
            log_likelihood=self.log_likelihood,
            estimates=self.estimates,
            standard_errors=self.standard_errors,
            intervals=intervals,
            derived=self._derived(request),
            independence=self.independence,
            uncorrected_correlations=self.uncorrected_correlations,
            method=limits.method,
            censoring=limits.censoring,
            cautions=self._cautions(request, limits.method),
        )

    def _derived(self, request: Request) -> list[Derived]:
        """A lognormal's mean and median, and then the quantiles and fractions asked for."""
        how = request.level, request.method, request.side
        derived = []
        if self.log:
            derived.append(Derived("mean", None, self.mean(*how)))
            derived.append(Derived("median", None, self.quantile(0.5, *how)))
        for kind, estimator, arguments in (
            (QUANTILE, self.quantile, request.quantiles),
            (FRACTION_BELOW, self.fraction_below, request.fractions_below),
            (FRACTION_ABOVE, self.fraction_above, request.fractions_above),
        ):
            for argument in arguments:
                result = estimator(checks.number(f"a {kind}", argument), *how)
                derived.append(Derived(kind, argument, result))
        return derived

    def _can_be_adjusted(self) -> bool:
        return self._profile is not None and Limits(self._profile, "adjusted").objection is None

    def _cautions(self, request: Request, method: str) -> list[str]:
        """`method` is the one that gave the limits, which may not be the one requested."""
        found = []
        if request.side and request.quantiles and method != "adjusted":
            found += cautions.on_tolerance_limits(request, self._tolerance_limits(request))
        if method == "wald" and self._is_small():
            better_method = "adjusted" if self._can_be_adjusted() else "profile"
            found.append(cautions.on_small_sample(better_method))
        if "mu" in self.estimates and self.units:
            # A bounded interval locates its unit much as an exact value does, so it counts here.
            uncensored = self.units["exact"] + self.units["interval"]
            if uncensored < min(FEWEST_UNCENSORED, self.n):
                found.append(cautions.on_few_uncensored(uncensored))
        return found

    def _is_small(self) -> bool:
        """Whether this sample is too small for Wald intervals."""
        errors = self.standard_errors
        sigmas = [name for name in self.estimates if "sigma" in name]
        return bool(is_small(max(errors[name] / self.estimates[name] for name in sigmas)))

    def _tolerance_limits(self, request: Request) -> list[float] | None:
        """The adjusted one-sided limit on each quantile, or None if the fit cannot be adjusted."""
        if not self._can_be_adjusted():
            return None
        end = 1 if request.side == "upper" else 0
        return [
            self.quantile(float(p), request.level, "adjusted", request.side).interval[end]
            for p in request.quantiles
        ]
