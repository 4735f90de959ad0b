"""What `plan`, `power` and `order-stats` print."""

import sys
from argparse import Namespace
from inspect import signature
from typing import Any

import numpy as np

from truncens.cli.output import as_json, heeding
from truncens.concomitant.power import independence_power
from truncens.errors import InputError
from truncens.planning.plan import plan_censored, plan_truncated
from truncens.ranks import moments as rank_moments
from truncens.ranks.linear_exponential import order_statistics


def _power(options: Namespace) -> str:
    given = {name: getattr(options, name) for name in ("n", "k", "rho")}
    lacking, answer = [name for name, value in given.items() if value is None], ""
    if options.power is None and lacking:
        raise InputError("give --n, --k and --rho; or two of them, and --power")
    if options.power is None:
        power: Any = independence_power(**given, alpha=options.alpha)
    else:
        from truncens.planning.independence import independence_plan  # loads scipy.optimize

        options = Namespace(
            **vars(options)
            | (power := independence_plan(options.power, **given, alpha=options.alpha))._asdict()
        )
        found = f"{power.rho:.6g}" if lacking == ["rho"] else f"{getattr(power, lacking[0]):,}"
        extreme = "greatest" if lacking == ["n"] else "least"
        answer = f"The {extreme} {lacking[0]} with a power of {options.power:g} is {found}.\n"
        answer += "With k fixed, fewer units give more power.\n\n" if lacking == ["n"] else "\n"
    if options.json:
        return as_json(power._asdict())
    return (
        f"{answer}Power of the two-sided test of independence at level {options.alpha:g}\n"
        f"from the {options.k:,} smallest y of {options.n:,}, when rho = {options.rho:g}\n\n"
        f"exact                     {power.exact:.4f}\n"
        f"one-moment approximation  {power.one_moment:.4f}\n"
        f"two-moment approximation  {power.two_moment:.4f}"
    )


def _plan(options: Namespace) -> str:
    plan: Any = plan_censored if options.model == "censored" else plan_truncated
    given = {name: x for name, x in vars(options).items() if name in signature(plan).parameters}
    with heeding(warnings := list[str]()):
        found = plan(**given, quantiles=options.quantile)
    for warning in warnings:
        print(f"truncens: warning: {warning}", file=sys.stderr)
    return as_json(vars(found) | {"warnings": warnings}) if options.json else str(found)


def _order_stats(options: Namespace) -> str:
    result = order_statistics(options.n, options.lam, options.nu, options.q, options.p)
    if result.covariance is None:
        limit = rank_moments.MAX_COVARIANCE_N
        print(f"truncens: note: covariances are given for n up to {limit}", file=sys.stderr)
    if options.json:
        return as_json(result._asdict())
    columns = {"mean": result.means}
    if result.covariance is not None:
        columns["sd"] = np.sqrt(result.covariance.diagonal())
    columns |= {
        f"{level:.0%} point": result.percentage_points[level] for level in (0.05, 0.5, 0.95)
    }
    lines = [f"{'rank':>6}" + "".join(f"{name:>13}" for name in columns)]
    for rank, row in enumerate(zip(*columns.values(), strict=True), 1):
        lines.append(f"{rank:>6}" + "".join(f"{value:>#13.6g}" for value in row))
    return "\n".join(lines)


COMMANDS = {"plan": _plan, "power": _power, "order-stats": _order_stats}
