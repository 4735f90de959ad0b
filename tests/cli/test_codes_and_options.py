"""What a file's codes mean is asked, and options say it. Right values are those of R's survreg."""

import csv
import io
import random
import subprocess
import sys
from xml.etree import ElementTree

import openpyxl
import pytest
from pytest import approx

from truncens import fit_censored
from truncens.cli import main

ARSENIC = " / 2,TRUE / 2,TRUE / 1,TRUE / 0.5,FALSE / 0.7,FALSE / 0.9,FALSE / 1.4,FALSE / 2.8,FALSE"
HOURS = " / 50,1 / 80,1 / 120,1 / 150,0 / 190,0 / 260,0 / 310,0 / 400,1"
SEASONS = " / {0},4.1 / {0},5.0 / {0},3.2 / {1},2.6 / {1},3.8 / {1},4.4"
LIFE_TABLE = " / 10,10,{},12 / 10,20,{},9 / 20,30,{},5 / 30,30,{},14"


def near(mu, sigma):
    return approx((mu, sigma), abs=6e-5)


def workbook(*cells):
    page = (book := openpyxl.Workbook()).active
    for row, (value, number_format) in enumerate([("value", "General"), *cells], 1):
        page.cell(row, 1, value).number_format = number_format
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("text", "options", "right"),
    [
        ("season,value" + SEASONS.format("S", "F"), "", near(3.85, 0.78262)),
        ("sex,value" + SEASONS.format("U", ""), "", near(3.85, 0.78262)),
        ("treated,value" + SEASONS.format("+", ""), "", near(3.85, 0.78262)),
        ("reach,value / U,0.9 / U,1.4 / U,2.0 / D,<0.5 / D,1.1 / D,2.6", "", near(1.3461, 0.8169)),
        (
            "lower,upper,status,count" + LIFE_TABLE.format("left", "interval", "interval", "right"),
            "--log",
            near(2.93240, 1.20766),
        ),
        (
            "lower,upper,state,count / 0,10,Failed,12 / 10,20,Failed,9 / 20,30,Failed,5"
            " / 30,30,Suspended,14",
            "--log",
            near(2.93240, 1.20766),
        ),
        (
            "cond,value,limit / Not Detected,,0.5 / Not Detected,,0.5 / Detected,0.3,0.5"
            " / Detected,0.5,0.5 / Detected,1.6,0.5 / Detected,2.3,0.5",
            "--log",
            near(-0.57079, 0.95867),
        ),
        (
            "CT / 31.2 / 33.8 / Undetermined / 36.1 / Undetermined / 38.4",
            "--read-as Undetermined '>40'",
            near(37.54283, 4.56284),
        ),
        (
            "CT / OOR > / 31.2 / 33.8 / 36.1 / OOR > / 38.4",
            "--read-as 'OOR >' '>40' --read-as 'OOR <' '<5'",
            near(37.54283, 4.56284),
        ),
        (
            "value / ND / ND / 0.5 / 0.5 / 0.5 / 0.8 / 1.1 / 2.3",
            "--log --read-as ND '<0.5'",
            near(-0.45460, 0.64642),
        ),
    ],
)
def test_what_is_read_without_a_warning(fit, text, options, right):
    assert fit(text, f"{options} --strict").estimates == right


@pytest.mark.parametrize(
    ("text", "column", "right"),
    [
        *[(f"As,{h}{ARSENIC}", "As", near(-0.08107, 0.57731)) for h in ("BDL", "BLQ", "nondetect")],
        ("hours,suspended" + HOURS, "hours", near(5.55839, 0.41295)),
        (
            "value,truntime / 2,100 / 5,100 / 9,100 / 20,100 / 41,100 / 80,100",
            "value",
            near(3.07748, 1.58736),
        ),
    ],
)
def test_a_heading_that_names_a_side_settles_the_one_command(fit, text, column, right):
    assert fit.answers(fit(text, f"--log --value-column {column}")) == [right]


@pytest.mark.parametrize(
    ("text", "column", "right"),
    [
        ("As,AsCen" + ARSENIC, "As", near(-0.08107, 0.57731)),
        ("hours,cens" + HOURS, "hours", near(5.55839, 0.41295)),
        (
            "hours,cens / 50,0 / 80,0 / 120,0 / 150,1 / 190,1 / 260,1 / 310,1 / 400,0",
            "hours",
            near(5.55839, 0.41295),
        ),
        (
            "ID,DV,CENS / 1,0.5,1 / 2,0.8,0 / 3,1.4,0 / 4,10,-1 / 5,2.2,0 / 6,0.5,1 / 7,4,0",
            "DV",
            near(0.27497, 1.69169),
        ),
    ],
)
def test_any_other_heading_gets_a_command_for_each_usual_meaning(fit, text, column, right):
    outcome = fit(text, f"--log --value-column {column}")
    assert right in fit.answers(outcome)
    assert outcome.messages.count("\n  If ") == len(outcome.commands) > 1


def test_the_sizes_of_the_values_never_change_the_advice(fit):
    low = ARSENIC.replace("2,TRUE", "0.1,TRUE").replace(" 1,TRUE", " 0.1,TRUE")
    advice = [fit("value,AsCen" + rows).commands for rows in (ARSENIC, low)]
    assert advice[0] == advice[1] != []


def test_a_value_above_its_limit_is_no_non_detect(fit):
    text = "cond,value,limit / Not Detected,,0.5 / Present Above Quantification Limit,,5"
    outcome = fit(text + " / ,0.9,0.5 / ,0.7,0.5 / ,1.6,0.5 / ,2.3,0.5", "--log")
    answers = [outcome.estimates] if outcome.status == 0 else fit.answers(outcome)
    assert near(0.28137, 1.10951) in answers
    assert "--left-limit" not in " ".join(outcome.commands)


def test_a_pasted_command_runs_the_real_program_and_nothing_else(fit, tmp_path):
    (command,) = fit("it's $(touch x),a\\b BDL" + ARSENIC, "--log").commands[:1]
    script = f'truncens() {{ "$0" -m truncens "$@"; }}\n{command}'
    done = subprocess.run(["sh", "-c", script, sys.executable], capture_output=True, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert not (tmp_path / "x").exists()


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ((0.1, '[<0.5]"<0.5";0.0'), "<0.5"),
        ((1500, '[>=1000]">1000";0'), ">1000"),
        ((0.5, '"<"0.0" mg/L"'), "<0.5"),
        (("<0.5 mg/L", "General"), "<0.5"),
        ((0.5, r"\<0.0\ \m\g\/\L"), "<0.5"),
        ((-0.5, "0.0;(0.0)"), "-0.5"),
        ((0.54, '"$"#,##0.0'), "0.54"),
    ],
)
def test_a_workbooks_cell_is_read_as_it_is_shown(fit, cell, shown):
    found = [(x, '0.0" mg/L"') for x in (0.8, 1.1, 2.3)]
    clean = fit_censored([shown, "0.8", "1.1", "2.3"])
    assert fit(workbook(cell, *found), "--strict").estimates == approx((*clean.estimates.values(),))


@pytest.mark.parametrize("number_format", ['0.0"*"', '"n.n."', '"("0.0")"'])
def test_a_shown_mark_that_cannot_be_read_is_refused(fit, number_format):
    outcome = fit(workbook((0.5, number_format), (0.8, "0.0"), (1.1, "0.0"), (2.3, "0.0")))
    assert outcome.status == 2
    assert "row 2" in outcome.messages


def test_a_column_has_one_unit(fit):
    same = fit("value / <0.5 / 0.8 / 1.1 / 2.3").estimates
    assert fit("value / <0.5 mg/L / 0.8 mg/L / 1.1mg/l / 2.3 mg/L", "--strict").estimates == same
    assert "the units" in fit("value / <0.5 mg/L / 800 ug/L / 1.1 mg/L / 2.3 mg/L").messages


@pytest.mark.parametrize("word", ["NA", "Not Reported"])
def test_a_lost_sample_is_left_out_and_counted(fit, word):
    (outcome,) = fit.offered(fit(f"value / <0.5 / {word} / 0.8 / 1.1 / {word} / 2.3"))
    assert outcome.estimates == fit("value / <0.5 / 0.8 / 1.1 / 2.3").estimates
    assert "in 2 row(s), and left them out" in outcome.messages


def test_different_labels_are_never_merged(fit):
    def groups(header, labels, options):
        rows = [f"{label},{x + i}" for i, label in enumerate(labels) for x in (1, 2, 4)]
        found = fit(" / ".join([header, *rows]), options)
        return list(found.result["groups"])

    assert groups("g,value", ["1·5", "1.5", "1.50"], "--by g") == ["1·5", "1.5", "1.50"]
    both = "--by site --by analyte"
    assert groups("site,analyte,value", ["a,Pb", "b,Pb"], both) == ["a / Pb", "b / Pb"]
    joins = b"site,analyte,value\n" + b"".join(
        b"%s,%d\n" % (label, x) for label in (b"a / b,c", b"a,b / c") for x in (1, 2, 4)
    )
    assert len(fit(joins, both).result["groups"]) == 2


def test_csv_has_the_numbers_of_the_json_and_no_formula(fit, tmp_path, capsys):
    text = "g,value / =1+1,1 / =1+1,2 / =1+1,4 / b,<2 / b,3 / b,7 / b,8"
    groups = fit(text, "--by g --quantile 0.9").result["groups"]
    main(["fit", "censored", str(tmp_path / "my data"), "--by", "g", "--quantile", "0.9", "--csv"])
    header, *rows = csv.reader(capsys.readouterr().out.splitlines())
    assert header == ["g", "quantity", "estimate", "lower", "upper", "n", "censored"]
    assert [row[0] for row in rows] == ["'=1+1"] * 3 + ["b"] * 3
    last = groups["b"]["quantiles"]["0.9"]
    assert rows[-1][1:] == ["quantile 0.9", *map(str, [last["estimate"], *last["interval"], 4, 1])]


def test_a_control_character_leaves_the_svg_valid(fit, tmp_path):
    fit("g,value / a\x01,1 / a\x01,2 / a\x01,4", f"--by g --plot '{tmp_path}/p.svg'")
    assert ElementTree.parse(tmp_path / "p.svg").getroot().tag.endswith("svg")


def test_an_applicant_who_passed_and_has_no_outcome(fit):
    """Missing at random: the first score's margin uses everyone, the regression complete pairs."""
    rng = random.Random(2)
    first = [round(rng.gauss(50, 10), 1) for _ in range(60)]
    rows = [f"{x},{x + rng.gauss(0, 8):.1f}" if x >= 48 else f"{x}," for x in first]
    lost = next(i for i, x in enumerate(first) if x >= 48)
    rows[lost] = f"{first[lost]},"
    outcome = fit(" / ".join(["x1,x2", *rows]), "--cuts 48", "selected")
    without = fit(" / ".join(["x1,x2", *rows[:lost], *rows[lost + 1 :]]), "--cuts 48", "selected")
    slopes = [rho * sd2 / sd1 for _, _, sd1, sd2, rho in (outcome.estimates, without.estimates)]
    assert outcome.estimates[0] == approx(sum(first) / 60)
    assert slopes[0] == approx(slopes[1])
    assert "missing at random" in outcome.warnings[0]


def test_the_limit_on_columns(fit):
    assert fit("value / 1 / 2" + "," * 20_000 + " / 4", "--strict").result["n"] == 3
    wide = " / ".join(",".join([first] * 16_385) for first in ("value", "1", "2"))
    assert "limit of 16,384 columns" in fit(wide).messages
