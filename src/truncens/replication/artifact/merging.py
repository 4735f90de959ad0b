"""Combines two sets of edits to one text, line by line."""

from difflib import SequenceMatcher
from itertools import pairwise

Edit = tuple[int, int, tuple[bytes, ...]]  # the base's lines from and to, and what replaces them


def merge(base: bytes, mine: bytes, theirs: bytes) -> bytes | None:
    """`base` with the edits of both sides, or None if they change the same lines differently."""
    lines = base.splitlines()
    edits = sorted({*_edits(lines, mine), *_edits(lines, theirs)})
    if any(later[0] < first[1] or first[:2] == later[:2] for first, later in pairwise(edits)):
        return None
    for start, end, new in reversed(edits):
        lines[start:end] = new
    return b"".join(line + b"\n" for line in lines)


def _edits(base: list[bytes], text: bytes) -> list[Edit]:
    lines = text.splitlines()
    steps = SequenceMatcher(None, base, lines, autojunk=False).get_opcodes()
    return [(i, j, tuple(lines[a:b])) for kind, i, j, a, b in steps if kind != "equal"]
