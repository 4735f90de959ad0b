"""The modified estimates and the test on a small made-up sample, since the paper has no data."""

import math

import numpy as np

from truncens.concomitant.gupta import normal_scores
from truncens.concomitant.power import critical_value
from truncens.replication.evidence.claims import Record
from truncens.replication.evidence.formulas import Formulas, as_printed
from truncens.replication.evidence.language.scope import Scope

ON_TEST = 10
LIFETIMES = (41, 47, 50, 56, 58)
CONCOMITANTS = (12, 17, 13, 19, 18)


def small_sample(formulas: Formulas, alpha: float) -> Record:
    """Return the sample, its statistics (5.1), the estimates (5.7) to (5.9) and the test (6.3)."""
    y = np.array(LIFETIMES)
    x = np.array(CONCOMITANTS)
    k = len(y)
    scores = normal_scores(ON_TEST, k)
    # Gupta's estimates are the least-squares line of the lifetimes on their normal scores.
    slope, intercept = np.polyfit(scores, y, 1)
    given = {
        "Xbar": x.mean(),
        "Ybar": y.mean(),
        "SX": x.std(),
        "SY": y.std(),
        "k": k,
        "SXY": np.cov(x, y, ddof=0)[0, 1],
        "muYs": intercept,
        "sYs": slope,
    }
    variance_of_x = Scope(given).value(formulas.sides("5.8", chosen=as_printed)[-1])
    given["sXs"] = math.sqrt(variance_of_x)
    scope = Scope(given, formulas.definitions("5.7", "5.9", "6.2", "6.3", chosen=as_printed))
    return given | {
        "n": ON_TEST,
        "rows": [{"i": i + 1, "u": scores[i], "y": y[i], "x": x[i]} for i in range(k)],
        "critical": critical_value(k, alpha),
        "muXs": scope["muXs"],
        "rhos": scope["rhos"],
        "rs": scope["rs"],
        "Ts": scope["Ts"],
    }
