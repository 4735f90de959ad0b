"""How a source hands over its rows: a block at a time, so that few are held as Python lists."""

from collections.abc import Sequence
from typing import NamedTuple

BLOCK_SIZE = 500  # rows; more would keep the garbage collector busy
NO_DELIMITER = "\0"  # no text holds this character, so each line is one cell


class Block(NamedTuple):
    row_numbers: Sequence[int]
    rows: list[list[str]]  # the cells of each
