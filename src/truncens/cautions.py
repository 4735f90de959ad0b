"""What a user must know before relying on a fit's limits.

Every form of output carries these same sentences: the summary, the table, the CSV and the JSON.
"""

from truncens import text_tables
from truncens.results import QUANTILE, Request


def on_tolerance_limits(request: Request, adjusted: list[float] | None) -> list[str]:
    """Only an adjusted one-sided limit on a quantile has the confidence of a tolerance limit.

    `adjusted` holds that limit for each of the request's quantiles, if the fit can give it.
    """
    if adjusted is None:
        return [f"The {request.side} limit on a quantile may have less confidence than is stated."]
    return [
        f"For a tolerance limit on the {text_tables.label(QUANTILE, p)}, use the adjusted "
        f"{request.side} limit, {limit:.5g}."
        for p, limit in zip(request.quantiles, adjusted, strict=True)
    ]


def on_small_sample(better_method: str) -> str:
    return f"In so small a sample Wald intervals may cover too seldom; prefer {better_method} ones."


def on_few_uncensored(uncensored: int) -> str:
    return (
        f"With only {uncensored} value(s) not censored, no method's limits hold their level. "
        "Take these as rough."
    )
