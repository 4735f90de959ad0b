"""The options of `truncens plan`."""

from truncens.cli.arguments.shared import (
    Parser,
    Subcommands,
    add_json,
    add_quantile,
    add_repeatable,
    add_subcommand,
    add_truncation_limits,
)


def add_plan(commands: Subcommands) -> None:
    """Adds `plan`, with a subcommand for each model."""
    plan = add_subcommand(commands, "plan", "the precision of a study, or the size that it needs")
    models = plan.add_subparsers(dest="model", required=True)

    truncated = add_subcommand(models, "truncated", "n values, seen only between limits")
    _add_common_options(truncated)
    add_truncation_limits(truncated)

    censored = add_subcommand(models, "censored", "n units, of which some will be censored")
    _add_common_options(censored)
    _add_censoring(censored)


def _add_common_options(model: Parser) -> None:
    """Adds the guess at the parent, the size of the study, and what to report."""
    model.add_argument("--mu", type=float, required=True, help="the parent's mean, as you guess it")
    model.add_argument("--sigma", type=float, required=True, help="its standard deviation")
    model.add_argument(
        "--log",
        action="store_true",
        help="a lognormal parent: mu, sigma and every standard error are those of the logarithms",
    )

    size = model.add_mutually_exclusive_group(required=True)
    size.add_argument("--n", type=int, help="the sample size")
    size.add_argument(
        "--standard-error",
        nargs=2,
        metavar=("QUANTITY", "SE"),
        help="find the least n at which mu, sigma or the quantile P has this standard error",
    )

    add_quantile(model)
    model.add_argument("--simulate", type=int, metavar="R", help="also simulate R studies")
    model.add_argument("--seed", type=int, default=1, help="the simulation's seed (default 1)")
    add_json(model)


def _add_censoring(model: Parser) -> None:
    model.add_argument("--left-limit", type=float, metavar="X", help="a limit of detection")
    end = model.add_mutually_exclusive_group()
    end.add_argument("--right-limit", type=float, metavar="X", help="the end of the test")
    end.add_argument("--stop-after", type=int, metavar="K", help="end it at the Kth failure")
    add_repeatable(
        model,
        "--withdraw",
        type=float,
        nargs=2,
        metavar=("TIME", "PROPORTION"),
        help="at TIME, withdraw survivors that make up this proportion of all n units; repeatable",
    )
