"""Stops a study from opening the project's data or results for itself.

A study must get everything through its rule's declared inputs. Otherwise it could read the printed
number that it is meant to reproduce. Python reports each file that is opened, by whichever library,
to its audit hooks. This guards against a slip, and not against code that sets out to evade it.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from truncens.replication.errors import DataError

FOLDERS = ("data", "results")


@contextmanager
def sealed() -> Iterator[None]:
    """Within the block, opening any file in those folders raises a `DataError`."""
    closed = [os.path.abspath(name) + os.sep for name in FOLDERS]

    def refuse(event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or isinstance(arguments[0], int):
            return
        path = os.path.abspath(os.fsdecode(arguments[0]))
        if path.startswith(tuple(closed)):
            raise DataError(f"a study may not open {path}; name it among its rule's inputs")

    sys.addaudithook(refuse)
    try:
        yield
    finally:
        closed.clear()  # a hook cannot be removed
