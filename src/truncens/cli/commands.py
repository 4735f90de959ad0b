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
    design = {name: getattr(options, name) for name in ("n", "k", "rho")}
    lacking, answer = [name for name, value in design.items() if value is None], ""
    if options.power is not None:
        from truncens.planning.independence import independence_plan  # loads scipy.optimize

        found = independence_plan(options.power, **design, alpha=options.alpha)._asdict()
        design, answer = found, _solved(lacking[0], found[lacking[0]], options.power)
    elif lacking:
        raise InputError("give --n, --k and --rho; or two of them, and --power")
    else:
        found = independence_power(**design, alpha=options.alpha)._asdict()
    if options.json:
        return as_json(found)
    return (
        f"{answer}Power of the two-sided test of independence at level {options.alpha:g}\n"
        f"from the {design['k']:,} smallest y of {design['n']:,}, when rho = {design['rho']:g}\n\n"
        f"exact                     {found['exact']:.4f}\n"
        f"one-moment approximation  {found['one_moment']:.4f}\n"
        f"two-moment approximation  {found['two_moment']:.4f}"
    )


def _solved(name: str, value: float, power: float) -> str:
    said = f"{name} with a power of {power:g} is {value:{'.6g' if name == 'rho' else ','}}."
    if name == "n":
        return f"The greatest {said}\nWith k fixed, fewer units give more power.\n\n"
    return f"The least {said}\n\n"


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
