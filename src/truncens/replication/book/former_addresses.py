"""Keeps the addresses of earlier releases' books, for files that have since moved or gone."""

from markupsafe import Markup

from truncens.replication.book.links import Links

# Each former listing of source code, and the module that now does its job.
_MOVED_MODULES = {
    "evidence/proofs/algebra.py": "evidence/proofs/normal_form.py",
    "ledger/build.py": "ledger/paper.py",
    "library/coverage.py": "calibration/coverage.py",
    "library/examples.py": "book/examples.py",
    "library/tails.py": "calibration/tails.py",
}
_MOVED_RULES = {"workflow/rules/equations.smk": "workflow/rules/proofs.smk"}
# Results that no page links to any longer.
_UNLINKED = ["proofs/harrell_sen/footnote.mac"]
_FORWARD = Markup(
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Moved</title>'
    '<meta http-equiv="refresh" content="0; {0}"><a href="{0}">This file has moved.</a></html>'
)


def keep(links: Links) -> None:
    """Adds a file at each former address."""
    moved = {old: links.source(new) for old, new in _MOVED_RULES.items()}
    for old, new in _MOVED_MODULES.items():
        moved[f"src/truncens/replication/{old}"] = links.module(new)
    for old, address in moved.items():
        former = f"source/{old}.html"
        links.offer(former, _FORWARD.format("../" * former.count("/") + address))
    for name in _UNLINKED:
        if any(f"results/{name}" in rule["output"] for rule in links.results.rules.values()):
            links.download(name)
