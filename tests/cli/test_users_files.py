"""Files as people keep them. The right values are those of R's survreg and optim."""

import io
import random
import shlex
import zipfile

import openpyxl
import pytest
from pytest import approx

from truncens import fit_censored
from truncens.cli import main

ENV, REL = approx((0.801434, 0.871089), rel=2e-6), approx((348.7198, 150.5179), rel=2e-6)
FOUND = ["0.8", "1.1", "1.6", "2.3", "0.9"]
FAILED = ["120", "190", "260", "310", "400"]


def env(header, below, found="{}"):
    return " / ".join([header, *[below] * 3, *map(found.format, FOUND)])


def rel(header, failed, running):
    return " / ".join([header, *map(failed.format, FAILED), *[running] * 3])


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("text", "options", "right"),
    [
        (env("remark_cd,result_va", "<,0.5", ",{}"), "--value-column result_va", ENV),
        (env("value,qualifier", "0.5,U", "{},"), "", ENV),
        (env("value,q", "0.5,U", "{},NA"), "", ENV),
        (env(",value", "<,0.5", ",{}"), "", ENV),
        (env("value,", "0.5,<", "{},"), "", ENV),
        (env("value,BLQ", "0.5,BLQ", "{},"), "", ENV),
        (env("value,censored", "0.5,1", "{},0").replace("0.5", "<0.5", 1), "", ENV),
        (env("value,flag,limit", ",Not Detected,0.5", "{},Detected,0.5"), "", ENV),
        (env("value,MDL", "ND,0.5", "{},0.5"), "", ENV),
        (env("value,Zn,Zn_flag,value_flag", "0.5,1.5,,<", "{0},{0}7,<,"), "", ENV),
        *[
            (env("Lead", cell), "", ENV)
            for cell in ("0.5 U", "ND<0.5", "ND (0.5)", "＜0.5", "≤0.5")
        ],
        *[(env("Lead", cell), "--left-limit 0.5", ENV) for cell in ("ND", "<LOD", '""', "", "0")],
        *[
            (env("value,status", f"0.5,{word}", "{},"), "", ENV)
            for word in ("<", "non-detect", "left-censored")
        ],
        (env("value / ug/L", "<0.5"), "", ENV),
        (env("site,Pb / ,ug/L", "a,<0.5", "a,{}"), "--value-column Pb", ENV),
        (env("left,right", "NA,0.5", "{0},{0}"), "", ENV),
        (
            '"","x" / ' + " / ".join(f'"{i}",{x}' for i, x in enumerate([0] * 3 + FOUND, 1)),
            "--left-limit .5",
            ENV,
        ),
        (",0 / " + " / ".join(f"{i},{x}" for i, x in enumerate(["<0.5"] * 3 + FOUND)), "", ENV),
        (rel("time,state", "{},F", "400,S"), "--value-column time", REL),
        (rel("value,status", "{},Failed", "400,Suspended"), "", REL),
        (rel("value,status", "{},2", "400,1"), "--status-codes 2=observed,1=right", REL),
        (rel("value,E", "{},", "400,x"), "--status-codes =observed,x=right", REL),
        (rel("hours", "{}", "400+"), "", REL),
        (rel("hours", "{}", "≥400"), "", REL),
        (rel("value,end", "{},500", "450,400"), "--right-limit end", REL),
    ],
)
def test_what_has_one_meaning_is_read(fit, text, options, right):
    outcome = fit(text, f"{options} --strict")
    assert outcome.estimates == right
    assert outcome.result["n"] == 8


@pytest.mark.parametrize(
    ("text", "options", "named", "right"),
    [
        (env("Lead,D_Lead", "0.5,0", "{},1"), "--value-column Lead", "'D_Lead'", ENV),
        (env("value,BLQ", "0.5,1", "{},0"), "", "'BLQ'", ENV),
        (env("value,lod", "0.5,0.5", "{},0.5"), "", "'lod'", ENV),
        (env("value,raw", "0.5,<0.5", "{0},{0}"), "", "'raw'", ENV),
        (rel("T,E", "{},1", "400,0"), "--value-column T", "'E'", REL),
        (rel("value,grade", "{},F", "400,C"), "", "'grade'", REL),
        (rel("value,remark", "{},", "400,still going"), "", "'remark'", REL),
        (rel("value,c", "{},0", "400,1"), "", "'c'", REL),
        (rel("value,note", "{0},crack {0}", "400,removed intact"), "", "'note'", REL),
        (env("value,code", "0.5,10", "{},1"), "", "'code'", ENV),
        (env("value,z", "0.25,0.5", "{},0.5"), "", "'z'", ENV),
        (env("value,z", "0.354,0.5", "{},0.5"), "", "'z'", ENV),
        ("0 / " + env("", "<0.5")[3:], "", "row 1, '0'", ENV),
        (env("value", "<0.5").replace("value", "2019"), "", "row 1, '2019'", ENV),
        ("value,n / <0.5,3 / " + " / ".join(f"{x},1" for x in FOUND), "", "'n'", ENV),
        (env("value,id", "<0.5,s1", "{0},s{0}") + " / 8.2,Gesamt", "", "row(s) 10", ENV),
    ],
)
def test_what_may_matter_earns_a_warning_whose_command_works(fit, text, options, named, right):
    outcome = fit(text, options)
    assert outcome.status == 0
    assert named in outcome.result["warnings"][0]
    assert "truncens: note:" not in outcome.messages.partition("truncens: warning:")[2]
    assert fit(text, f"{options} --strict").status == 2
    assert right in fit.answers(outcome)


@pytest.mark.parametrize(
    ("text", "said", "right"),
    [
        (env("value,AsCen", "0.5,TRUE", "{},FALSE"), "'AsCen' was not used", ENV),
        (env("value,status", "0.5,0", "{},1").replace("status", "detect"), "'detect'", ENV),
        (env("site,Pb,Zn", "a,<0.5,7.5", "a,{0},{0}1"), "site, Pb, Zn", ENV),
        (rel("time,state", "{},F", "400,S"), "time, state", REL),
        (rel("a,b", "{0},{0}", "400,Inf"), "'a' is the lower and 'b' is the upper", REL),
        *[
            (env("value", "<0.5") + f" / {row}", "no unit", ENV)
            for row in ("value", "Total", "All were measured on one day")
        ],
        (rel("time,status", "{},1", "400,0"), "time, status", REL),
        (rel("value,status", "{},2", "400,1"), "1=right,2=observed", REL),
        (env("sample,value", "a,<0.5", "b{0},{0}") + " / Mean,1.34 / Max,2.3", "summaries", ENV),
    ],
)
def test_a_refusal_offers_a_command_that_works(fit, text, said, right):
    outcome = fit(text)
    assert outcome.status == 2
    assert said in outcome.messages
    assert "delete" not in outcome.messages
    assert right in fit.answers(outcome)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (rel("value,failed_on", "{},2020-01-01", "400,"), "'failed_on'"),
        (rel("value,when", "{},2020-01-01", "400,NA"), "'when'"),
        (rel("value,censored", "{},1", "400,1"), "'censored'"),
        ("value,weight / 1.5,0.2 / 2.5,0.45 / 3.5,0.35", "'weight'"),
        (rel("value,other", "{0},{0}", "400,"), "'other'"),
        (rel("value,event", "{},0", "400,0"), "'event'"),
        (rel("value,age_in", "{},100", "400+,100"), "'age_in'"),
        (rel("value,site", "{},Marsh 01", "50,Marsh 02"), "'site'"),
        (env("value", "0"), "3 are exactly 0"),
        (env("value,z", "0.25,0.5", "{},0.5") + " / 0.3,0.5 / 0.25,0.5 / 0.4,0.5", "'z'"),
        ("value,to / 0,1 / 1,2.5 / 2,3 / 3,5", "'to'"),
        ("value,share / 1.5,20% / 2.5,45% / 3.5,35%", "'share'"),
        ("value,No. of parts / 1.5,2 / 2.5,9 / 3.5,4", "'No. of parts'"),
        ("value,running / 120,400 / 190,400 / 260, / 310,", "'running'"),
        ("(0.5) / 0.8 / 1.1 / 1.6", "'(0.5)'"),
        (env("# <0.5 entered as 0.5 / value", "0.5"), "row 1 says"),
        (env("value", '""'), "3 empty row(s)"),
    ],
)
def test_other_doubts_are_named_and_no_unit_is_offered_for_skipping(fit, text, named):
    (warning,) = fit(text).result["warnings"]
    assert named in warning
    assert "--skip-row" not in warning


@pytest.mark.parametrize("cell", ["(0.5)", "400*", "n.n."])
def test_an_unknown_mark_is_refused_with_how_to_write_it(fit, cell):
    outcome = fit(f"value / {cell} / 0.8 / 1.1 / 1.6")
    assert outcome.status == 2
    assert f"{cell!r}, which is not a number. If it is censored" in outcome.messages
    assert f"--read-as {shlex.quote(cell)} '<0.5'" in outcome.messages


@pytest.mark.parametrize("cell", ["ND", "BDL", "<LOD"])
def test_a_limit_that_the_file_lacks_is_asked_for_and_never_made_up(fit, cell):
    outcome = fit(env("Lead", cell))
    assert (outcome.status, outcome.commands) == (2, [])
    assert fit(env("Lead", cell), f"--read-as '{cell}' '<0.5' --strict").estimates == ENV


@pytest.mark.parametrize("date", ["3 March 2020", "Apr-20", "04JAN2021", "Sept 4, 2021"])
def test_a_date_with_a_months_name_is_no_group(fit, date):
    other = date.replace("2", "1")
    assert (
        fit(env("value;when", f"<0.5;{date}", f"{{}};{other}") + f" / 3;{date}", "--strict").status
        == 0
    )


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("value / 0 / 0 / 0 / 1 / 2 / 5", ""),  # counts, not non-detects
        (env("Lead in well water / value", "0.5"), ""),
        (env("Results < 2021 / value", "0.5"), "--header-row 2"),
    ],
)
def test_an_uncensored_file_need_earn_no_warning(fit, text, options):
    assert fit(text, f"{options} --strict").status == 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("from,to / 0,1 / 1,2 / 2,3 / 5,Inf", "--lower-column from --upper-column to"),
        ("0.5,0.8,1.1,1.6", "a row of its own"),
    ],
)
def test_another_layout_is_recognised(fit, text, said):
    assert said in fit(text).messages


def test_groups_that_do_not_clearly_differ_get_a_note(fit):
    outcome = fit(
        rel("value,status,site", "{},F,north", "400,S,north") + " / 90,F,south", "--strict"
    )
    assert "pooled the groups in site" in outcome.messages


def test_groups_with_a_missing_label_are_not_offered(fit):
    assert (
        "--by" not in fit(env("value,site", "<0.5,north", "{},north") + " / 2,south / 3,").messages
    )


def test_dates_ids_and_covariates_earn_no_warning(fit):
    rows = [
        f"{7 + i},S-{i},2024-03-0{1 + i // 4},{x},ug/L,{i * 1.7 % 5:.2f}"
        for i, x in enumerate(["<0.5"] * 3 + FOUND)
    ]
    assert fit(" / ".join(["no,lab,when,value,unit,pH", *rows]), "--strict").estimates == ENV


@pytest.mark.parametrize(
    "text", ["Lead / trace / trace / 1 / 2 / 4", "value / 1 / 2 / -999 / 4 / 3"]
)
def test_odd_cells_are_named(fit, text):
    assert any(cell in fit(text).result["warnings"][0] for cell in ("'trace'", "-999"))


@pytest.mark.parametrize("number_format", ['"<"0.0', r"\<General", '[<=0.5]0.0" U";0.0'])
def test_a_mark_in_a_number_format(fit, number_format):
    page = (book := openpyxl.Workbook()).active
    for row, value in enumerate(["value", 0.5, 0.5, 0.5, *map(float, FOUND)], 1):
        marked = value == 0.5 or number_format.startswith("[")
        page.cell(row, 1, value).number_format = number_format if marked else '0.0" mg"'
    assert fit(saved(book)).estimates == ENV


def test_a_formula_that_gave_an_empty_text_is_an_open_end(fit):
    book, mended = openpyxl.Workbook(), io.BytesIO()
    for row in [["lower", "upper"], *([float(x)] * 2 for x in FAILED), *[[400, '=IF(1,"",2)']] * 3]:
        book.active.append(row)
    assert "formula" in fit(saved(book)).messages
    with zipfile.ZipFile(io.BytesIO(saved(book))) as old, zipfile.ZipFile(mended, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"><f>', b'" t="str"><f>'))
    assert fit(mended.getvalue()).estimates == REL


@pytest.mark.parametrize("heading", ["count", "quantity", "n", "weight", "Stück"])
def test_counts_in_a_truncated_fit(fit, heading):
    text = f"value,{heading} / 24.6,2 / 24.8,9 / 25.0,20 / 25.2,11 / 25.4,3"
    outcome = fit(text, "--lower 24.5 --upper 25.5", "truncated")
    outcome = outcome if heading == "count" else next(fit.offered(outcome))
    assert outcome.estimates == approx((25.019311, 0.195751), rel=3e-6)


def test_censoring_in_a_truncated_fit(fit):
    text, right = (
        rel("value,status", "{},observed", "400,right"),
        approx((246.6761, 259.1131), rel=1e-5),
    )
    assert fit(text, "--lower 100", "truncated").estimates == right
    assert fit(text, "--truncated-below 100").estimates == right
    assert fit.answers(fit(rel("value,entry", "{},100", "400+,100"))) == [right]


def test_groups(fit):
    text = "analyte,value / Pb,<0.5 / Pb,0.8 / Pb,1.1 / Pb,1.6"
    text += " / 007,<10 / 007,22 / 007,31 / 007,45 / Hg,<1"
    groups = next(fit.offered(fit(text))).result["groups"]
    assert list(groups) == ["Pb", "007", "Hg"]
    assert tuple(groups["Pb"]["estimates"].values()) == approx((0.927195, 0.518205), rel=2e-6)
    assert tuple(groups["007"]["estimates"].values()) == approx((24.76477, 16.39101), rel=2e-6)
    assert "too few rows" in groups["Hg"]["error"]


def test_logs_quantiles_and_sides(fit):
    outcome = fit(
        env("value", "<0.5"), "--log --quantile .90 --side upper --interval profile --level .8"
    )
    assert outcome.estimates == approx((-0.320609, 0.797521), rel=2e-6)
    assert outcome.result["log_likelihood"] == approx(-9.666800, rel=1e-6)
    assert outcome.result["units"] == {"exact": 5, "left": 3, "right": 0, "interval": 0}
    same, asked = fit_censored(["<0.5"] * 3 + FOUND, log=True), (0.8, "profile", "upper")
    assert outcome.result["mean"]["interval"] == list(same.mean(*asked).interval)
    assert outcome.result["quantiles"][".90"]["interval"] == list(
        same.quantile(0.9, *asked).interval
    )
    assert outcome.result["confidence_intervals"]["mu"] == [
        None,
        same.confidence_intervals(*asked)["mu"][1],
    ]
    assert fit(env("lower,upper", "0,0.5", "{0},{0}"), "--log").estimates == outcome.estimates
    assert "row 2: a value is 0" in fit(env("value", "0"), "--log").messages


def test_one_cut_and_all_applicants(fit):
    rng = random.Random(1)
    first = [round(rng.gauss(50, 10), 1) for _ in range(60)]
    rows = [f"{x},{x + rng.gauss(0, 8):.1f},yes" if x >= 52 else f"{x},,no" for x in first]
    everyone = fit(" / ".join(["x1,x2,hired", *rows]), "--cuts 52 --strict", "selected")
    assert everyone.result["estimates"]["mu1"] == approx(sum(first) / 60)
    hired = " / ".join(["x1,x2,hired", *(row for row in rows if "yes" in row)])
    assert (
        fit(hired, "--cuts 52", "selected").estimates
        == fit(hired, "--cuts 52 -inf", "selected").estimates
    )


def test_limits_are_not_loose(fit):
    assert "add up to" in fit("value,count / 1,1e12 / 2,1e12 / 3,1e12").messages
    assert "5,000,000 rows" in fit(b"value\n" + b"1\n" * 5_000_001).messages


def test_a_value_at_a_limit_is_censored(fit):
    assert fit(env("value", "0.5"), "--left-limit 0.5").estimates == ENV
    units = fit(rel("value", "{}", "400"), "--right-limit 400").result["units"]
    assert (units["exact"], units["right"]) == (4, 4)


def test_another_measurements_flag_is_not_taken(fit):
    for flag, warned in (("Zn_flag", False), ("flag", True)):
        result = fit(f"value,Zn,{flag} / 1,0.5,< / 2,3.5, / 4,7.1,").result
        assert (result["units"]["left"], bool(result["warnings"])) == (0, warned)


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("value,status / 1, / 2, / 4,", "", "status is ''"),
        ("value / #DIV/0! / 1 / 2", "", "not a number"),
        ("value / NA / 1 / 2", "--left-limit 0.5", "'NA', which is not a number"),
        ('value / 1 / 2 / ""', "--strict", "1 empty row"),
        (" / ".join(["lot,value", *(f"L{i // 2},{i}.5" for i in range(40))]), "--strict", "'lot'"),
    ],
    ids=range(5),
)
def test_what_is_not_guessed(fit, text, options, said):
    outcome = fit(text, options)
    assert outcome.status == 2
    assert said in outcome.messages


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lower,upper\n1 mm,2 cm\n2 mm,3 cm\n4 mm,5 cm\n", "different units"),
        ("value;status\n1.234;observed\n2.345;observed\n3.456;right\n", "thousands separator"),
    ],
)
def test_what_could_be_off_by_a_power_of_ten_is_refused(tmp_path, capsys, text, cause):
    (tmp_path / "a.csv").write_text(text)
    assert main(["fit", "censored", str(tmp_path / "a.csv")]) == 2
    assert cause in capsys.readouterr().err
