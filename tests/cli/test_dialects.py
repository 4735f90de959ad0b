"""Random files: no dialect is misread in silence, and ordinary columns raise few alarms."""

import csv
import io
import random
import shlex

from pytest import approx

from truncens import fit_censored

CODES = [
    ("1", "0"),
    ("0", "1"),
    ("TRUE", "FALSE"),
    ("1", "2"),
    ("x", ""),
    ("", "ok"),
    ("oui", "non"),
    ("a=b", "it's"),
    ("$(touch x)", "`touch y`"),
]
CODES_OF_SIDE = {"left": [("<", ""), ("U", "J"), ("ND", "D")], "right": [("S", "F"), ("+", "")]}
VALUES = ["value", "Result", "t", "Messwert (mm)", "it's $(touch x)", 'a "b"', "-x", "a\\b"]
FLAGS = ["status", "cens", "q", "Kennung", "note", "group", "id", "date", "count2", "$(touch z)'s"]


def sample(rng):
    """Returns some values, whether each is censored, and on which side.

    The limits may lie anywhere among the values, as high limits and early removals do.
    """
    side = rng.choice(["left", "right"])
    limits = rng.choice([[9.3], [10.7], [9.0, 10.0, 12.5], [7.0], [13.0]])
    exact = [round(rng.gauss(10, 1), 2) for _ in range(rng.randrange(6, 20))]
    censored = [rng.choice(limits) for _ in range(rng.randrange(2, 10))]
    return exact + censored, [False] * len(exact) + [True] * len(censored), side


def written(rng, columns):
    """Returns a file of the columns, in a random order and with a random delimiter."""
    header = rng.sample(list(columns), len(columns))
    delimiter = rng.choice(",;\t")
    rows = list(zip(*map(columns.get, header), strict=True))
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows([header, *rng.sample(rows, len(rows))])
    text = stream.getvalue()
    if delimiter == ";":
        text = text.replace(".", ",")
    return text.encode()


def clean_fit(values, censored, side):
    fitted = fit_censored(values, [side if c else "observed" for c in censored])
    return approx(tuple(fitted.estimates.values()))


def marked(values, censored, side):
    """Returns the values as texts, with < or > before each that is censored."""
    mark = ">" if side == "right" else "<"
    return [f"{mark if c else ''}{x:.2f}" for x, c in zip(values, censored, strict=True)]


def unrelated(rng, n):
    """Returns a few ordinary columns, which say nothing of the values."""
    columns = {
        "analyst": [rng.choice(["AB", "CD", "EF"]) for _ in range(n)],
        "month": [rng.choice(["Jan", "Feb", "Mar", "Apr"]) for _ in range(n)],
        "rig": [rng.choice("12") for _ in range(n)],
        "weight": [str(rng.randrange(50, 95)) for _ in range(n)],
        "notes": [rng.choice(["bottle cracked", "rerun", *[""] * 12]) for _ in range(n)],
        "sex": [rng.choice("MF") for _ in range(n)],
        "serial": [str(100 + i) for i in range(n)],
        "day": [f"2024-01-{1 + i // 3:02}" for i in range(n)],
        "site": [rng.choice("AB") for _ in range(n)],
        "temp": [f"{rng.random():.2f}" for _ in range(n)],
    }
    return {name: columns[name] for name in rng.sample(list(columns), rng.randrange(1, 5))}


def test_a_dialect_is_read_or_one_offered_command_reads_it(fit):
    rng = random.Random(0)
    outcomes = set()
    for _ in range(150):
        values, censored, side = sample(rng)
        yes, no = rng.choice([*CODES, *CODES_OF_SIDE[side], (side, "observed")])
        value = rng.choice(VALUES)
        flag = rng.choice(FLAGS)
        texts = [f"{x:.2f}" for x in values]
        if rng.random() < 0.3:
            texts[-1] = marked(values, censored, side)[-1]
        columns = {value: texts, flag: [yes if c else no for c in censored]}
        if rng.random() < 0.7:
            columns |= unrelated(rng, len(values))
        text = written(rng, columns)
        outcome = fit(text, shlex.quote(f"--value-column={value}"))
        clean = clean_fit(values, censored, side)
        if outcome.status == 0 and outcome.estimates == clean:
            outcomes.add("read")
        else:
            assert clean in fit.answers(outcome), text.decode() + outcome.messages
            outcomes.add((outcome.status, min(len(outcome.commands), 2)))
    # Some files were read, and others were warned of or refused, with one command or several.
    assert outcomes >= {"read", (0, 1), (0, 2), (2, 2)}


def test_unrelated_columns_seldom_earn_a_warning_and_hide_no_real_one(fit):
    rng = random.Random(0)
    files = 120
    warned = 0
    for _ in range(files):
        values, censored, side = sample(rng)
        others = unrelated(rng, len(values))
        texts = marked(values, censored, side)
        outcome = fit(written(rng, {"value": texts} | others))
        assert outcome.estimates == clean_fit(values, censored, side)
        if outcome.warnings:
            warned += 1
        analytes = {"analyte": [["Pb", "Zn"][i % 2] for i in range(len(values))]}
        assert "'analyte'" in fit(written(rng, {"value": texts} | analytes | others)).messages
        flags = {"value": [f"{x:.2f}" for x in values], "k": [str(int(c)) for c in censored]}
        assert any("'k'" in warning for warning in fit(written(rng, flags | others)).warnings)
    assert warned <= files / 6
