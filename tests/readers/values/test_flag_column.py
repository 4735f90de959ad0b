"""Which column is taken for the flags of the values."""


def test_another_measurements_flag_is_not_taken(fit):
    for flag, warned in (("Zn_flag", False), ("flag", True)):
        result = fit(f"value,Zn,{flag} / 1,0.5,< / 2,3.5, / 4,7.1,").result
        assert (result["units"]["left"], bool(result["warnings"])) == (0, warned)
