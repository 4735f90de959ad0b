"""A small made-up paper, in which y is the square of x + 1."""

from types import SimpleNamespace

import numpy as np
import pytest

from truncens.replication.evidence.audit import Audit
from truncens.replication.evidence.checks.routes import Route
from truncens.replication.evidence.formulas import Formulas

SYMBOLS = {name: [name, "a number"] for name in "xyj"}
NOISE = np.random.default_rng(0).standard_normal(100_000)
ROUTES = {
    "square": Route("", lambda x: SimpleNamespace(x=x, y=(x + 1) ** 2), [{"x": 0.0}, {"x": 3.0}]),
    "other": Route("", lambda: SimpleNamespace(x=1.0, y=5.0), [{}]),
    "twice": Route(
        "", lambda x: SimpleNamespace(x=x, y=2 * (x + 1) ** 2), [{"x": 0.0}, {"x": 3.0}]
    ),
    "noise": Route("", lambda: SimpleNamespace(x=1.0, y=1 + NOISE), [{}], simulated=True),
}


@pytest.fixture
def formulas():
    """A paper with symbols and no equations."""
    return Formulas("p", {}, SYMBOLS)


@pytest.fixture
def check():
    """Audits one printed line, with a correction for each (printed, right) pair."""
    return _check


def _check(printed, *changes, against=("square",), **more):
    entry = {"about": "", "printed": printed, "against": list(against)} | more
    entry["corrections"] = [{"finding": "f", "printed": a, "right": b} for a, b in changes]
    return Audit(Formulas("p", {"2.10": entry}, SYMBOLS), ROUTES).check("2.10")
