"""What has one meaning is read with no warning. The right values are those of R's survreg."""

import pytest
from cli.small_files import DETECTED, LAB_FIT, LIFE_FIT, lab_file, life_file, near

SEASONS = " / {0},4.1 / {0},5.0 / {0},3.2 / {1},2.6 / {1},3.8 / {1},4.4"

LIFE_TABLE = " / 10,10,{},12 / 10,20,{},9 / 20,30,{},5 / 30,30,{},14"


@pytest.mark.parametrize(
    ("text", "options", "right"),
    [
        (lab_file("remark_cd,result_va", "<,0.5", ",{}"), "--value-column result_va", LAB_FIT),
        (lab_file("value,qualifier", "0.5,U", "{},"), "", LAB_FIT),
        (lab_file("value,q", "0.5,U", "{},NA"), "", LAB_FIT),
        (lab_file(",value", "<,0.5", ",{}"), "", LAB_FIT),
        (lab_file("value,", "0.5,<", "{},"), "", LAB_FIT),
        (lab_file("value,BLQ", "0.5,BLQ", "{},"), "", LAB_FIT),
        (lab_file("value,censored", "0.5,1", "{},0").replace("0.5", "<0.5", 1), "", LAB_FIT),
        (lab_file("value,flag,limit", ",Not Detected,0.5", "{},Detected,0.5"), "", LAB_FIT),
        (lab_file("value,MDL", "ND,0.5", "{},0.5"), "", LAB_FIT),
        (lab_file("value,Zn,Zn_flag,value_flag", "0.5,1.5,,<", "{0},{0}7,<,"), "", LAB_FIT),
        *[
            (lab_file("Lead", cell), "", LAB_FIT)
            for cell in ("0.5 U", "ND<0.5", "ND (0.5)", "＜0.5", "≤0.5")
        ],
        *[
            (lab_file("Lead", cell), "--left-limit 0.5", LAB_FIT)
            for cell in ("ND", "<LOD", '""', "", "0")
        ],
        *[
            (lab_file("value,status", f"0.5,{word}", "{},"), "", LAB_FIT)
            for word in ("<", "non-detect", "left-censored")
        ],
        (lab_file("value / ug/L", "<0.5"), "", LAB_FIT),
        (lab_file("site,Pb / ,ug/L", "a,<0.5", "a,{}"), "--value-column Pb", LAB_FIT),
        (lab_file("left,right", "NA,0.5", "{0},{0}"), "", LAB_FIT),
        (
            '"","x" / ' + " / ".join(f'"{i}",{x}' for i, x in enumerate([0] * 3 + DETECTED, 1)),
            "--left-limit .5",
            LAB_FIT,
        ),
        (
            ",0 / " + " / ".join(f"{i},{x}" for i, x in enumerate(["<0.5"] * 3 + DETECTED)),
            "",
            LAB_FIT,
        ),
        (life_file("time,state", "{},F", "400,S"), "--value-column time", LIFE_FIT),
        (life_file("value,status", "{},Failed", "400,Suspended"), "", LIFE_FIT),
        (life_file("value,status", "{},2", "400,1"), "--status-codes 2=observed,1=right", LIFE_FIT),
        (life_file("value,E", "{},", "400,x"), "--status-codes =observed,x=right", LIFE_FIT),
        (life_file("hours", "{}", "400+"), "", LIFE_FIT),
        (life_file("hours", "{}", "≥400"), "", LIFE_FIT),
        (life_file("value,end", "{},500", "450,400"), "--right-limit end", LIFE_FIT),
    ],
)
def test_what_has_one_meaning_is_read(fit, text, options, right):
    outcome = fit(text, f"{options} --strict")
    assert outcome.estimates == right
    assert outcome.result["n"] == 8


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
