"""The verdict on one printed number."""

from decimal import Decimal
from typing import Any

ROUNDING = "half a unit in the last printed digit"


def as_text(value: Any) -> str:
    """A computed value as the ledger shows it. Verdicts use this text, so anyone can redo them."""
    if value is None:
        return ""
    return value if isinstance(value, str) else f"{value:.12g}"


def judge(printed: str, computed: dict[str, Any]) -> dict[str, str]:
    """The ledger's columns from `reproduced` to `verdict`. `printed` is empty if it is lost."""
    reproduced = as_text(computed.get("value"))
    basis = computed.get("basis", "")
    values = {"reproduced": reproduced, "best": as_text(computed.get("best"))}
    if not (printed and reproduced):
        reason = basis if printed else "the scan lacks this number"
        return values | {"tolerance": "", "basis": reason, "verdict": "uncheckable"}

    gap = Decimal(printed) - Decimal(reproduced)
    tolerance = Decimal("0.5").scaleb(int(Decimal(printed).as_tuple().exponent))
    is_simulated = "band" in computed
    if abs(gap) <= tolerance:
        verdict = "match"
        basis = f"{ROUNDING}; {basis}" if is_simulated else ROUNDING
    else:
        if is_simulated:
            # The band is not symmetric, so measure to its edge on the printed side.
            low, high = computed["band"]
            allowance = abs((high if gap > 0 else low) - float(reproduced))
        else:
            allowance = computed.get("allowance", 0)
        tolerance += Decimal(f"{allowance:.4g}")
        basis = f"{basis}; plus {ROUNDING}" if allowance else ROUNDING
        if_within = "consistent" if is_simulated else "close"
        verdict = if_within if abs(gap) <= tolerance else "differs"
    return values | {"tolerance": f"{float(tolerance):.12g}", "basis": basis, "verdict": verdict}
