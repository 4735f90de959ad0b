"""`truncens plan`: the precision of a study, or the size that it needs."""

import sys
from argparse import Namespace

from truncens.cli.output import as_json, heeding
from truncens.planning.plan import Plan, plan_censored, plan_truncated


def run(options: Namespace) -> None:
    """Prints the plan, after any warnings about it."""
    warnings: list[str] = []
    with heeding(warnings):
        plan = _make_plan(options)
    for warning in warnings:
        print(f"truncens: warning: {warning}", file=sys.stderr)
    text = as_json(vars(plan) | {"warnings": warnings}) if options.json else str(plan)
    print(text, flush=True)


def _make_plan(options: Namespace) -> Plan:
    """Returns the library's plan for the chosen model."""
    common = {
        "mu": options.mu,
        "sigma": options.sigma,
        "n": options.n,
        "log": options.log,
        "quantiles": options.quantile,
        "standard_error": options.standard_error,
        "simulate": options.simulate,
        "seed": options.seed,
    }
    if options.model == "truncated":
        return plan_truncated(**common, lower=options.lower, upper=options.upper)
    return plan_censored(
        **common,
        left_limit=options.left_limit,
        right_limit=options.right_limit,
        stop_after=options.stop_after,
        withdraw=options.withdraw,
    )
