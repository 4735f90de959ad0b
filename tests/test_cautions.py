"""A caution travels with its number, in every form of output."""

import csv
import html
import json
import pickle
import re

import numpy as np
import pytest

from truncens import InputError, fit_censored, fit_groups
from truncens.cli import main

FEW_DETECTED = [*["<1"] * 10, 1.4, 2.2]


@pytest.mark.parametrize(
    ("options", "request_", "expected"),
    [
        ("", {}, ["so small a sample", "only 2 value(s)"]),
        ("--interval profile --level 0.9", {"method": "profile", "level": 0.9}, ["only 2"]),
        (
            "--side upper --quantile 0.9",
            {"side": "upper", "quantiles": 0.9},
            ["For a tolerance limit", "so small a sample", "only 2"],
        ),
    ],
)
def test_every_form_of_output_has_the_summarys_cautions(
    tmp_path, capsys, options, request_, expected
):
    path = tmp_path / "data.csv"
    path.write_text("\n".join(map(str, ["value", *FEW_DETECTED])))

    def printed(*form):
        assert main(["fit", "censored", str(path), "--strict", *options.split(), *form]) == 0
        return capsys.readouterr().out

    cautions = json.loads(printed("--json"))["cautions"]
    assert all(words in caution for words, caution in zip(expected, cautions, strict=True))
    assert printed().splitlines()[-1 - len(cautions) : -1] == cautions
    last = [request_.get("method", "wald"), request_.get("level", 0.95), request_.get("side")]
    last.append(" ".join(cautions))
    for row in fit_censored(FEW_DETECTED).table(**request_):
        assert list(row.values())[-4:] == last
    _, *rows = csv.reader(printed("--csv").splitlines())
    assert {tuple(row[-4:]) for row in rows} == {tuple(str(cell or "") for cell in last)}


def test_a_fit_lists_its_cautions_and_a_large_one_has_none():
    fit = fit_censored(FEW_DETECTED)
    assert fit.cautions == fit.summary().splitlines()[-3:-1]
    assert all(caution in html.unescape(fit._repr_html_()) for caution in fit.cautions)
    large = fit_censored(np.random.default_rng(1).normal(size=200))
    assert (large.cautions, large.table()[0]["cautions"]) == ([], "")


def test_the_table_names_the_method_that_was_used_and_not_the_one_asked_for():
    with pytest.warns(UserWarning, match="profile limits"):
        assert fit_censored(["<1", "<1", 2]).table(method="adjusted")[0]["method"] == "profile"


def test_one_number_may_stand_for_a_list():
    fit = fit_censored([12, 15, 17, 21, ">25", ">25"])
    assert fit.table(quantiles=0.9, fractions_below=np.int64(9)) == fit.table(
        quantiles=[0.9], fractions_below=(9,)
    )
    assert fit.summary(fractions_above=20) == fit.summary(fractions_above=[20])
    assert fit.plot(marks=3).axes[1].lines[-1].get_xdata()[0] == 3


def test_groups_show_as_one_table_with_their_labels_escaped():
    hostile = "<b>$x$"
    fits = fit_groups(fit_censored, [hostile] * 4 + ["b"] * 2, ["<0.5", 0.8, 1.1, 1.6, "<9", "<9"])
    assert isinstance(fits, dict)
    shown = fits._repr_html_()
    assert "<b>" not in shown
    assert "$x$" not in shown
    assert hostile in html.unescape(re.sub("<[^>]*>", "", shown))
    assert shown.count("<tr>") == 4

    *rows, no_fit = fits.table(side="upper")
    assert rows == [{"group": hostile} | row for row in fits[hostile].table(side="upper")]
    assert list(no_fit) == list(rows[0])
    assert (no_fit["quantity"], no_fit["cautions"]) == ("no fit", str(fits["b"]))
    assert pickle.loads(pickle.dumps(fits)).table() == fits.table()


@pytest.mark.parametrize("masked", ["groups", "values", "status", "counts"])
def test_a_mask_is_never_dropped(masked):
    columns = {
        "groups": [1] * 4,
        "values": [1, 2, 3, 99],
        "status": ["observed"] * 4,
        "counts": [1] * 4,
    }
    columns[masked] = np.ma.array(columns[masked], mask=[0, 0, 0, 1])
    groups = columns.pop("groups")
    with pytest.raises(InputError, match=f"{masked} has masked entries"):
        fit_groups(fit_censored, groups, **columns)
    if masked != "groups":
        with pytest.raises(InputError, match=f"{masked} has masked entries"):
            fit_censored(**columns)
