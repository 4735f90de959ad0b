"""A refusal or a warning offers a command that can be pasted, and that gives the right fit."""

import subprocess
import sys

import pytest
from cli.small_files import ARSENIC, DETECTED, LAB_FIT, LIFE_FIT, lab_file, life_file


@pytest.mark.parametrize(
    ("text", "options", "named", "right"),
    [
        (lab_file("Lead,D_Lead", "0.5,0", "{},1"), "--value-column Lead", "'D_Lead'", LAB_FIT),
        (lab_file("value,BLQ", "0.5,1", "{},0"), "", "'BLQ'", LAB_FIT),
        (lab_file("value,lod", "0.5,0.5", "{},0.5"), "", "'lod'", LAB_FIT),
        (lab_file("value,raw", "0.5,<0.5", "{0},{0}"), "", "'raw'", LAB_FIT),
        (life_file("T,E", "{},1", "400,0"), "--value-column T", "'E'", LIFE_FIT),
        (life_file("value,grade", "{},F", "400,C"), "", "'grade'", LIFE_FIT),
        (life_file("value,remark", "{},", "400,still going"), "", "'remark'", LIFE_FIT),
        (life_file("value,c", "{},0", "400,1"), "", "'c'", LIFE_FIT),
        (life_file("value,note", "{0},crack {0}", "400,removed intact"), "", "'note'", LIFE_FIT),
        (lab_file("value,code", "0.5,10", "{},1"), "", "'code'", LAB_FIT),
        (lab_file("value,z", "0.25,0.5", "{},0.5"), "", "'z'", LAB_FIT),
        (lab_file("value,z", "0.354,0.5", "{},0.5"), "", "'z'", LAB_FIT),
        ("0 / " + lab_file("", "<0.5")[3:], "", "row 1, '0'", LAB_FIT),
        (lab_file("value", "<0.5").replace("value", "2019"), "", "row 1, '2019'", LAB_FIT),
        ("value,n / <0.5,3 / " + " / ".join(f"{x},1" for x in DETECTED), "", "'n'", LAB_FIT),
        (lab_file("value,id", "<0.5,s1", "{0},s{0}") + " / 8.2,Gesamt", "", "row(s) 10", LAB_FIT),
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
        (lab_file("value,AsCen", "0.5,TRUE", "{},FALSE"), "'AsCen' was not used", LAB_FIT),
        (
            lab_file("value,status", "0.5,0", "{},1").replace("status", "detect"),
            "'detect'",
            LAB_FIT,
        ),
        (lab_file("site,Pb,Zn", "a,<0.5,7.5", "a,{0},{0}1"), "site, Pb, Zn", LAB_FIT),
        (life_file("time,state", "{},F", "400,S"), "time, state", LIFE_FIT),
        (life_file("a,b", "{0},{0}", "400,Inf"), "'a' is the lower and 'b' is the upper", LIFE_FIT),
        *[
            (lab_file("value", "<0.5") + f" / {row}", "no unit", LAB_FIT)
            for row in ("value", "Total", "All were measured on one day")
        ],
        (life_file("time,status", "{},1", "400,0"), "time, status", LIFE_FIT),
        (life_file("value,status", "{},2", "400,1"), "1=right,2=observed", LIFE_FIT),
        (
            lab_file("sample,value", "a,<0.5", "b{0},{0}") + " / Mean,1.34 / Max,2.3",
            "summaries",
            LAB_FIT,
        ),
    ],
)
def test_a_refusal_offers_a_command_that_works(fit, text, said, right):
    outcome = fit(text)
    assert outcome.status == 2
    assert said in outcome.messages
    assert "delete" not in outcome.messages
    assert right in fit.answers(outcome)


def test_a_pasted_command_runs_the_real_program_and_nothing_else(fit, tmp_path):
    (command,) = fit("it's $(touch x),a\\b BDL" + ARSENIC, "--log").commands[:1]
    script = f'truncens() {{ "$0" -m truncens "$@"; }}\n{command}'
    done = subprocess.run(["sh", "-c", script, sys.executable], capture_output=True, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert not (tmp_path / "x").exists()


@pytest.mark.parametrize(
    ("text", "model", "ending"),
    [
        ("value,AsCen" + ARSENIC, "censored", "If none is true"),
        (lab_file("value,BLQ", "0.5,1", "{},0"), "censored", "If it is not true"),
        ("a,b / 1,2.5 / 2,1.5 / 4,5.5 / 7,3.5", "selected", "If none is true"),
    ],
)
def test_the_commands_end_with_what_to_do_if_none_is_true(fit, text, model, ending):
    outcome = fit(text, model=model)
    after_commands = outcome.messages.rpartition(outcome.commands[-1])[2]
    assert ending in after_commands
    assert f"truncens fit {model} --help" in after_commands
