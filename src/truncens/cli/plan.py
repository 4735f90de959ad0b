"""`truncens plan`: the precision of a study, or the size that it needs."""

import sys
from argparse import Namespace

from truncens.cli.output import as_json, heeding
from truncens.planning.plan import Plan, goal_as_logarithm, plan_censored, plan_truncated
from truncens.readers.shell import quote_word


def run(options: Namespace, argv: list[str]) -> None:
    """Prints the plan, after any warnings. `argv` has the user's words, for an offered command."""
    warnings: list[str] = []
    with heeding(warnings):
        plan = _make_plan(options)
    if options.log:
        meant = goal_as_logarithm(options.mu, options.sigma, options.standard_error)
        if meant is not None:  # and then the last warning is about it
            warnings[-1] += _command_with_goal(argv, meant)
    for warning in warnings:
        print(f"truncens: warning: {warning}", file=sys.stderr)
    text = as_json(vars(plan) | {"warnings": warnings}) if options.json else str(plan)
    print(text, flush=True)


def _command_with_goal(argv: list[str], error: float) -> str:
    """Returns the lines that offer the user's command again, with this standard error."""
    words = list(argv)
    for index, word in enumerate(argv):
        if word == "--standard-error":
            words[index + 2] = f"{error:.6g}"
    command = " ".join(["truncens", *map(quote_word, words)])
    return f":\n    {command}\n  If you did mean the logarithm, this plan stands."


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
