"""Combines two sets of edits to one text, line by line."""

from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple


class Edit(NamedTuple):
    """The base's lines from `start` up to `end` are replaced by `lines`."""

    start: int
    end: int
    lines: tuple[bytes, ...]


def merge(base: bytes, one: bytes, other: bytes) -> bytes | None:
    """`base` with the edits of both sides, or None if they change the same lines differently."""
    lines = base.splitlines()
    edits = sorted({*_edits(lines, one), *_edits(lines, other)})
    for first, later in pairwise(edits):
        is_same_place = (first.start, first.end) == (later.start, later.end)
        if is_same_place or later.start < first.end:
            return None
    for edit in reversed(edits):
        lines[edit.start : edit.end] = edit.lines
    return b"".join(line + b"\n" for line in lines)


def _edits(base: list[bytes], text: bytes) -> list[Edit]:
    lines = text.splitlines()
    steps = SequenceMatcher(None, base, lines, autojunk=False).get_opcodes()
    return [
        Edit(start, end, tuple(lines[new_start:new_end]))
        for kind, start, end, new_start, new_end in steps
        if kind != "equal"
    ]
