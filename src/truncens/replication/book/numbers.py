"""How the book writes numbers. Each function is also a filter in its pages."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from markupsafe import Markup, escape

PLAIN_POWERS = range(-5, 7)
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_GREEK = {"mu": "μ", "sigma": "σ", "rho": "ρ", "xi": "ξ", "h": "H", "z": "Z"}


def typeset(text: str) -> str:
    """A number's own digits, with a true minus sign. Only a tiny or huge one has a power of ten."""
    mantissa, _, power = text.partition("e")
    if power and int(power) in PLAIN_POWERS:
        mantissa, power = f"{Decimal(text):,f}", ""
    scale = f"\u202f×\u202f10{str(int(power)).translate(_SUPERSCRIPT)}" if power else ""
    return mantissa.replace("-", "−") + scale


def fixed(value: Any, decimals: int) -> str:
    return typeset(f"{float(value):z.{decimals}f}")


def digits(value: Any, significant: int) -> str:
    rounded = f"{float(value):.{significant - 1}e}"
    return typeset(rounded) if float(rounded) else "0"


def brief(value: Any) -> str:
    """Six significant digits, for a calculator, without trailing zeros."""
    return typeset(f"{round(float(value), 9):z.6g}")


def percent(value: Any, decimals: int = 0) -> str:
    return f"{fixed(100 * float(value), decimals)}%"


def count(value: Any) -> str:
    return f"{int(value):,}"


def like(value: str, printed: str, extra: int = 1) -> str:
    """`value` in the notation of a printed number, with `extra` more decimals."""
    mantissa, _, power = printed.partition("e")
    if not printed:
        return digits(value, 5)
    if not (power or "." in mantissa or "." in value):
        return value
    decimals = len(mantissa.partition(".")[2]) + extra
    scaled = Decimal(value).scaleb(-int(power or 0))
    return typeset(f"{scaled:z.{decimals}f}" + (f"e{power}" if power else ""))


def symbol(name: str) -> str:
    """A parameter's name, such as sigma_x or rho12, as the papers write it."""
    parts = re.fullmatch(r"([a-z]+?)(\d*|_[xy])", name)
    if not parts or parts[1] not in _GREEK:
        return name
    return _GREEK[parts[1]] + parts[2].lstrip("_").upper().translate(_SUBSCRIPT)


def listed(items: Iterable[str]) -> str:
    *others, last = items
    return " and ".join(filter(None, [", ".join(others), last]))


def subscripted(label: str) -> str:
    """A name, such as σ12 or ∂²L/∂m1², with its subscripts lowered."""
    return re.sub(r"(?<=[A-Za-zμνξσρ])\d+", lambda digits: digits[0].translate(_SUBSCRIPT), label)


def heading(label: str) -> Markup:
    """The same, for HTML, which can also lower the letter in pT."""
    return escape(subscripted(label)).replace("pT", Markup("p<sub>T</sub>"))


FILTERS = {
    f.__name__: f
    for f in (typeset, fixed, digits, brief, percent, count, like, symbol, listed, subscripted)
} | {"heading": heading}
