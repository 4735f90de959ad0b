"""`truncens order-stats`: the order statistics of the linear-exponential distribution."""

import sys
from argparse import Namespace

import numpy as np

from truncens.cli.output import as_json
from truncens.numerics.arrays import Array
from truncens.ranks import moments
from truncens.ranks.linear_exponential import order_statistics

_TABULATED_LEVELS = (0.05, 0.5, 0.95)


def run(options: Namespace) -> None:
    """Prints the mean, the spread and some percentage points of each rank."""
    result = order_statistics(options.n, options.lam, options.nu, options.q, options.p)
    if result.covariance is None:
        limit = moments.MAX_COVARIANCE_N
        print(f"truncens: note: covariances are given for n up to {limit}", file=sys.stderr)
    if options.json:
        print(as_json(result._asdict()), flush=True)
        return

    columns = {"mean": result.means}
    if result.covariance is not None:
        columns["sd"] = np.sqrt(result.covariance.diagonal())
    for level in _TABULATED_LEVELS:
        columns[f"{level:.0%} point"] = result.percentage_points[level]
    print(_table_by_rank(columns), flush=True)


def _table_by_rank(columns: dict[str, Array]) -> str:
    """Returns the columns side by side under their headings, with a row for each rank."""
    lines = [f"{'rank':>6}" + "".join(f"{heading:>13}" for heading in columns)]
    for rank, row in enumerate(zip(*columns.values(), strict=True), 1):
        lines.append(f"{rank:>6}" + "".join(f"{value:>#13.6g}" for value in row))
    return "\n".join(lines)
