"""Marks what a correction changes, so that a reader can find it in a long formula.

The two trees are compared from the top down, and the smallest parts that differ are wrapped in
`Changed`. A correction that only adds a pair of brackets rearranges the whole tree, although to a
reader little has changed. So that case is sought first, and is marked with `NewBrackets`.
"""

from difflib import SequenceMatcher
from typing import NamedTuple

from sympy import Basic, Function, Mul, S, Tuple

from truncens.replication.evidence.language.trees import (
    Line,
    divisor,
    is_divisor,
    is_negation,
    is_ratio,
    negation,
    walk,
    without_sign,
)

Changed = Function("Changed")
NewBrackets = Function("NewBrackets")


class _Pair(NamedTuple):
    """An expression before and after a correction."""

    old: Basic
    new: Basic


def mark_changes(old: Line, new: Line) -> tuple[Line, Line]:
    """Return a line and its correction, each with marks on the parts that the other lacks."""
    old_sides = []
    new_sides = []
    for old_side, new_side in zip(old.sides, new.sides, strict=True):
        bracketed = _newly_bracketed(old_side, new_side)
        if bracketed is None:
            marked = _mark_differences(old_side, new_side)
        else:
            marked = _Pair(old_side, _mark_brackets(new_side, bracketed))
        old_sides.append(marked.old)
        new_sides.append(marked.new)
    return Line(tuple(old_sides), old.relations), Line(tuple(new_sides), new.relations)


def unmarked(node: Basic) -> Basic:
    """Return what a `Changed` mark holds, or the node itself if it is no such mark."""
    return node.args[0] if node.func == Changed else node


def _mark_differences(old: Basic, new: Basic) -> _Pair:
    """Return both expressions, with the smallest parts that differ wrapped in `Changed`."""
    if old == new:
        return _Pair(old, new)
    if old in new.args:  # something was added, as from a to a + b
        return _Pair(old, _mark_all_parts_but(new, old))
    if new in old.args:  # something was removed
        return _Pair(_mark_all_parts_but(old, new), new)
    if is_negation(new) and _are_alike(old, without_sign(new)):  # a minus sign was added
        marked = _mark_differences(old, without_sign(new))
        return _Pair(marked.old, Mul(Changed(S.NegativeOne), marked.new, evaluate=False))
    if old.args and _are_alike(old, new):
        return _mark_within(old, new)
    return _Pair(_mark(old), _mark(new))


def _mark_all_parts_but(node: Basic, kept: Basic) -> Basic:
    parts = [part if part == kept else _mark(part) for part in node.args]
    return _rebuilt(node, parts)


def _mark_within(old: Basic, new: Basic) -> _Pair:
    """Return two nodes of one kind with their parts marked, after aligning them as `diff` would.

    Where a run of parts is replaced by one of the same length, they are compared one with one.
    """
    old_parts: list[Basic] = []
    new_parts: list[Basic] = []
    alignment = SequenceMatcher(None, old.args, new.args, autojunk=False)
    for _, old_start, old_end, new_start, new_end in alignment.get_opcodes():
        old_run = old.args[old_start:old_end]
        new_run = new.args[new_start:new_end]
        if len(old_run) == len(new_run):
            for marked in map(_mark_differences, old_run, new_run):
                old_parts.append(marked.old)
                new_parts.append(marked.new)
        else:
            old_parts += map(_mark, old_run)
            new_parts += map(_mark, new_run)
    return _Pair(_rebuilt(old, old_parts), _rebuilt(new, new_parts))


def _are_alike(old: Basic, new: Basic) -> bool:
    """Return whether two nodes have enough in common for the marks to go inside them.

    They must be the same operation, and share a whole part or half of their symbols and numbers.
    """
    is_same_operation = (
        old.func == new.func
        and is_negation(old) == is_negation(new)
        and is_ratio(old) == is_ratio(new)
    )
    if not is_same_operation:
        return False
    if set(old.args) & set(new.args):
        return True
    in_old = {part for part in walk(old) if not part.args}
    in_new = {part for part in walk(new) if not part.args}
    return 2 * len(in_old & in_new) >= len(in_old | in_new)


def _mark(node: Basic) -> Basic:
    """Return a node marked as changed. A divisor or a negation keeps its shape, to print as one."""
    if is_divisor(node):
        return divisor(Changed(node.base))
    if is_negation(node):
        return negation(Changed(without_sign(node)))
    return Changed(node)


def _newly_bracketed(old: Basic, new: Basic) -> Basic | None:
    """Return the part that a correction puts in brackets, or None if it does anything else.

    From x*y + 1 to x*(y + 1), that part is y + 1. The symbols keep their order, but the new tree
    groups some that the old one does not. We take the smallest such group.
    """
    if old == new or _leaves(old) != _leaves(new) or _ranges(old) != _ranges(new):
        return None
    old_groups = {_leaves(part) for part in walk(old)}
    candidates = []
    for node in walk(new):
        for part in node.args:
            can_be_bracketed = part.is_Add or node.is_Function
            group = _leaves(part)
            if can_be_bracketed and group and group not in old_groups:
                candidates.append(part)
    return min(candidates, key=lambda part: len(_leaves(part)), default=None)


def _mark_brackets(node: Basic, bracketed: Basic) -> Basic:
    """Return the tree with `NewBrackets` round the part `bracketed`."""
    if node == bracketed:
        return NewBrackets(node)
    if not node.args:
        return node
    return _rebuilt(node, [_mark_brackets(part, bracketed) for part in node.args])


def _leaves(node: Basic) -> tuple[Basic, ...]:
    """Return a tree's symbols and numbers in order, without those in the ranges of its sums."""
    if isinstance(node, Tuple):
        return ()
    if not node.args:
        return (node,)
    leaves: list[Basic] = []
    for part in node.args:
        leaves += _leaves(part)
    return tuple(leaves)


def _ranges(node: Basic) -> set[Tuple]:
    """Return the (variable, start, end) of each sum, product and integral in a tree."""
    return {part for part in walk(node) if isinstance(part, Tuple)}


def _rebuilt(node: Basic, parts: list[Basic]) -> Basic:
    """Return a node of the same kind with other parts, and nothing simplified."""
    if isinstance(node, Tuple):
        return Tuple(*parts)
    return node.func(*parts, evaluate=False)
