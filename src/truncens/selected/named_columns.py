"""Takes a DataFrame's scores by their names, as the command takes a file's by their headings."""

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
