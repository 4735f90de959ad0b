"""The verdict on one printed number."""

from decimal import Decimal
from typing import Any

VERDICTS = ("match", "close", "consistent", "differs", "uncheckable")
ROUNDING = "half a unit in the last printed digit"


def as_text(value: Any) -> str:
    """A computed value as the ledger shows it. Verdicts use this text, so anyone can redo them."""
    if value is None:
        return ""
    return value if isinstance(value, str) else f"{value:.12g}"


def judge(printed: str, computed: dict[str, Any]) -> dict[str, str]:
    """The ledger's columns from `reproduced` to `verdict`. `printed` is empty if it is lost."""
    reproduced, basis = as_text(computed.get("value")), computed.get("basis", "")
    row = {"reproduced": reproduced, "best": as_text(computed.get("best"))}
    if not (printed and reproduced):
        reason = basis if printed else "the scan lacks this number"
        return row | {"tolerance": "", "basis": reason, "verdict": "uncheckable"}

    shown, value = Decimal(printed), Decimal(reproduced)
    tolerance = Decimal("0.5").scaleb(int(shown.as_tuple().exponent))
    if abs(shown - value) <= tolerance:
        verdict, basis = "match", f"{ROUNDING}; {basis}" if "band" in computed else ROUNDING
    else:
        if "band" in computed:
            # The band is not symmetric, so measure to its edge on the printed side.
            verdict, edge = "consistent", computed["band"][shown > value]
            allowance = abs(edge - float(value))
        else:
            verdict, allowance = "close", computed.get("allowance", 0)
        tolerance += Decimal(f"{allowance:.4g}")
        basis = f"{basis}; plus {ROUNDING}" if allowance else ROUNDING
        if abs(shown - value) > tolerance:
            verdict = "differs"
    return row | {"tolerance": f"{float(tolerance):.12g}", "basis": basis, "verdict": verdict}
