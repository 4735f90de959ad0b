"""Uses the names of pandas columns, as the command uses a file's headings."""

from typing import Any

from truncens.errors import warn

_NAMES = ["x1", "x2", "x3"]


def in_named_order(scores: Any) -> Any:
    """The scores, with columns that are named x1, x2 and perhaps x3 put in that order.

    Any other columns are taken by position, with a warning if x1 and x2 are among them elsewhere.
    """
    labels = list(getattr(scores, "columns", []))
    names = [str(label).strip().casefold() for label in labels]
    if "x1" not in names or "x2" not in names:
        return scores
    if sorted(names) == _NAMES[: len(names)]:
        return scores[[labels[names.index(name)] for name in sorted(names)]]
    if names[:2] != _NAMES[:2] and len(names) == len(_NAMES):
        warn(
            f"the columns {', '.join(map(str, labels))} were taken by position, as x1, x2 and x3. "
            "Put them in that order, or pass .to_numpy() to confirm this one"
        )
    return scores


def axis_labels(scores: Any = None, **columns: Any) -> dict[str, str]:
    """By role, the name of each Series in `columns`, and of each of a DataFrame's `scores`."""
    names = {role: getattr(column, "name", None) for role, column in columns.items()}
    names |= zip(_NAMES, getattr(scores, "columns", []), strict=False)
    return {role: name for role, name in names.items() if isinstance(name, str)}
