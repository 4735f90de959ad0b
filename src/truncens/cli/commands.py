"""What `power` and `order-stats` print."""

import sys
from argparse import Namespace

import numpy as np

from truncens.cli.output import as_json
from truncens.concomitant.power import independence_power
from truncens.ranks import moments as rank_moments
from truncens.ranks.linear_exponential import order_statistics


def _power(options: Namespace) -> str:
    power = independence_power(options.n, options.k, options.rho, options.alpha)
    if options.json:
        return as_json(power._asdict())
    return (
        f"Power of the two-sided test of independence at level {options.alpha:g}\n"
        f"from the {options.k:,} smallest y of {options.n:,}, when rho = {options.rho:g}\n\n"
        f"exact                     {power.exact:.4f}\n"
        f"one-moment approximation  {power.one_moment:.4f}\n"
        f"two-moment approximation  {power.two_moment:.4f}"
    )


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


COMMANDS = {"power": _power, "order-stats": _order_stats}
