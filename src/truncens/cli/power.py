"""`truncens power`: the power of the test of independence, or the design that reaches a power."""

from argparse import Namespace

from truncens.cli.output import as_json
from truncens.concomitant.power import independence_power
from truncens.errors import InputError


def run(options: Namespace) -> None:
    """Prints the power. With --power, it first solves for whichever of n, k and rho is left out."""
    design = {"n": options.n, "k": options.k, "rho": options.rho}
    left_out = [name for name, value in design.items() if value is None]

    if options.power is not None:
        from truncens.planning.independence import independence_plan  # loads scipy.optimize

        result = independence_plan(options.power, **design, alpha=options.alpha)._asdict()
        solved = left_out[0]
        paragraphs = [_describe_solution(solved, result[solved], options.power)]
    elif left_out:
        raise InputError("give --n, --k and --rho; or two of them, and --power")
    else:
        result = independence_power(**design, alpha=options.alpha)._asdict()
        paragraphs = []

    if options.json:
        print(as_json(result), flush=True)
    else:
        paragraphs.append(_describe_power(design | result, options.alpha))
        print("\n\n".join(paragraphs), flush=True)


def _describe_solution(name: str, value: float, power: float) -> str:
    """Returns the sentence that gives the n, k or rho that was solved for."""
    number = f"{value:.6g}" if name == "rho" else f"{value:,}"
    solution = f"{name} with a power of {power:g} is {number}."
    if name == "n":
        return f"The greatest {solution}\nWith k fixed, fewer units give more power."
    return f"The least {solution}"


def _describe_power(figures: dict[str, float], alpha: float) -> str:
    """Returns the design in words, above a table of its exact and approximate powers."""
    return (
        f"Power of the two-sided test of independence at level {alpha:g}\n"
        f"from the {figures['k']:,} smallest y of {figures['n']:,}, "
        f"when rho = {figures['rho']:g}\n\n"
        f"exact                     {figures['exact']:.4f}\n"
        f"one-moment approximation  {figures['one_moment']:.4f}\n"
        f"two-moment approximation  {figures['two_moment']:.4f}"
    )
