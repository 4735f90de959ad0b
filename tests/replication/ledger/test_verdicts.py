import pytest

from truncens.replication.ledger.verdicts import judge


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("0.28", {"value": 0.2849}, "match"),
        ("0.280", {"value": 0.2849}, "differs"),
        ("7.13e-9", {"value": 7.134e-9}, "match"),
        ("7.13e-9", {"value": 7.136e-9}, "differs"),
        ("221538.0403556624", {"value": "221538.0403556625"}, "differs"),
        ("0.28", {"value": 0.29, "allowance": 0.006}, "close"),
        ("0.28", {"value": 0.29, "allowance": 0.004}, "differs"),
        ("0.28", {"value": 0.25, "band": [0.24, 0.277]}, "consistent"),
        ("0.22", {"value": 0.25, "band": [0.24, 0.277]}, "differs"),
        ("0.28", {"value": 0.5, "best": 0.28}, "differs"),
        ("", {"value": 0.28}, "uncheckable"),
        ("0.28", {"basis": "an input is not printed"}, "uncheckable"),
    ],
)
def test_verdict(printed, computed, verdict):
    assert judge(printed, computed)["verdict"] == verdict
