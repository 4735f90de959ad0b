"""The labels of the groups that --by makes."""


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
