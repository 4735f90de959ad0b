"""Proposes columns for the values, when no heading names them.

The file is refused, because a wrong guess would give a plausible and wrong fit. The refusal offers
each likely choice, with a penalty that puts the likeliest first.
"""

from itertools import permutations

import numpy as np

from truncens.readers import headings
from truncens.readers.column import NONE_REMOVED, Column
from truncens.readers.layout.grid import Grid
from truncens.readers.numerals import has_known_unit, is_numeral
from truncens.readers.problems import FileError, Offer, Option, offer
from truncens.readers.request import Request, normalise

# How many of the likeliest columns are tried.
_CANDIDATES_FOR_ONE_ROLE = 4
_CANDIDATES_FOR_SEVERAL_ROLES = 3
_CANDIDATES_FOR_ENDS = 8

# The penalty for taking a column as the values, or a pair as the ends.
_PENALTY_UNFAMILIAR_HEADING = 0.3
_PENALTY_COVARIATE = 1
_PENALTY_NO_MEASUREMENT = 4  # counts, labels, limits or flags
_PENALTY_ONE_END_UNNAMED = 0.9

# Two columns that share fewer values than this may be a value and its limit, or a flag.
_MIN_SHARED_VALUES = 3
_SHARE_OF_CLASSES_JOINED = 0.6  # more of the lower ends than this must also be upper ends

_ENTRIES_SEARCHED_FOR_UNITS = 3
_ROWS_SEARCHED_FOR_DECIMAL_COMMAS = 50


def missing_columns_error(grid: Grid, request: Request) -> FileError:
    """Returns the refusal of a file that lacks the fit's headings, with offers of other columns."""
    forms = request.forms()
    wanted = " or ".join(", ".join(form.values()) for form in forms)
    cause = f"no header names the columns {wanted}. {grid.describe_columns()}"
    if grid.size == 1 and len(grid.columns) > 2 and request.is_univariate:
        return FileError(f"{cause}, and there is one row. Give each unit a row of its own")

    form = forms[0]
    present = set(map(normalise, grid.headings))
    lacking = [role for role, heading in form.items() if heading not in present]
    candidates = [
        column
        for column in grid.columns
        if normalise(column.heading) not in form.values() and _holds_quantities(column, request)
    ]
    if len(candidates) < len(lacking):
        return FileError(f"{cause}, and too few of them hold numbers")
    candidates.sort(key=_penalty_as_values)

    offers = _offers_for_roles(lacking, candidates)
    if request.is_univariate and request.renamed.keys().isdisjoint({"value", "lower", "upper"}):
        single_numbers = [column for column in candidates if not column.holds_ranges]
        for lower, upper in permutations(single_numbers[:_CANDIDATES_FOR_ENDS], 2):
            offers += offers_as_ends(lower, upper)
    if _may_be_split_at_decimal_commas(grid):
        offers.append(
            offer("these are not two columns, but one with decimal commas", "--decimal", "comma")
        )
    return FileError(cause, offers=offers)


def offers_as_ends(lower: Column, upper: Column) -> list[Offer]:
    """Returns an offer to read two columns as the ends of intervals, or none if they cannot be.

    They must be in order in every row, and either their headings or their values must suggest it:

        from,to
        0,10
        10,20
        20,30
    """
    lower_is_named = lower.is_headed(headings.LOWER_END, headings.EARLIER_INSPECTION)
    upper_is_named = upper.is_headed(headings.UPPER_END, headings.LATER_INSPECTION)
    both_are_named = lower_is_named and upper_is_named

    out_of_order = lower.numbers > upper.numbers
    if both_are_named:
        # Some programs write 0 for the upper end of a unit that is still running.
        out_of_order &= upper.numbers != 0
    if out_of_order.any():
        return []

    ends = {"lower": lower, "upper": upper}
    if both_are_named:
        return [_offer_of_columns(ends, penalty=0)]
    if any(column.is_limit or _holds_counts(column) for column in (lower, upper)):
        return []
    if _share_exact_values(lower, upper) or _form_adjoining_classes(lower, upper):
        return [_offer_of_columns(ends, penalty=0)]
    if lower_is_named or upper_is_named:
        return [_offer_of_columns(ends, _PENALTY_ONE_END_UNNAMED)]
    return []


def column_options(names: dict[str, str]) -> list[Option]:
    """Returns the options that give each role to the column of that name."""
    return [Option(f"--{role}-column", (name,)) for role, name in names.items()]


def _offers_for_roles(roles: list[str], candidates: list[Column]) -> list[Offer]:
    """Returns an offer for each way to give these roles to the first few candidates."""
    tried = _CANDIDATES_FOR_ONE_ROLE if len(roles) == 1 else _CANDIDATES_FOR_SEVERAL_ROLES
    offers = []
    for chosen in permutations(candidates[:tried], len(roles)):
        penalty = sum(map(_penalty_as_values, chosen))
        offers.append(_offer_of_columns(dict(zip(roles, chosen, strict=True)), penalty))
    return offers


def _offer_of_columns(columns: dict[str, Column], penalty: float) -> Offer:
    """Returns the offer to give each role to its column."""
    clauses = [f"{column.heading!r} is the {role}" for role, column in columns.items()]
    condition = " and ".join(clauses)
    if "upper" in columns:
        condition += " end"
    names = {role: column.name for role, column in columns.items()}
    return Offer(condition, column_options(names), penalty)


def _penalty_as_values(column: Column) -> float:
    """Returns how implausible it is that this column holds the sample's values."""
    if column.is_headed(headings.MEASURE) and not column.is_limit:
        return 0
    if _holds_counts(column) or not (column.is_measurement or column.holds_ranges):
        return _PENALTY_NO_MEASUREMENT
    if column.is_headed(headings.COVARIATE):
        return _PENALTY_COVARIATE
    return _PENALTY_UNFAMILIAR_HEADING


def _holds_quantities(column: Column, request: Request) -> bool:
    """Returns whether a column holds numbers, with or without a unit, or ranges that could do."""
    if request.is_univariate and column.holds_ranges:
        return True
    first_entries = column.sampled_entries[:_ENTRIES_SEARCHED_FOR_UNITS]
    return column.holds_values or any(map(has_known_unit, first_entries))


def _holds_counts(column: Column) -> bool:
    if _holds_removals(column):
        return True
    return column.is_headed(headings.COUNT) and column.holds_whole_numbers


def _holds_removals(column: Column) -> bool:
    """Returns whether a column holds whole numbers, and is headed as the survivors withdrawn."""
    if column.is_named(headings.REMOVED_SYMBOL):
        # R may also head a measurement, but that is seldom 0, or the same in every row.
        has_zero = bool(column.rows_with(["0", *NONE_REMOVED]).any())
        is_headed_so = has_zero or len(column.entries) == 1
    else:
        is_headed_so = column.is_named(headings.REMOVED)
    return is_headed_so and all(entry.isdecimal() for entry in column.sampled_entries)


def _share_exact_values(lower: Column, upper: Column) -> bool:
    """Returns whether the columns are equal at several values, but not in every row.

    An exact value is written as an interval with equal ends:

        120,120
        190,190
        260,260
        400,Inf
    """
    is_equal = lower.numbers == upper.numbers
    shared = set(lower.numbers[is_equal].tolist())
    return len(shared) >= _MIN_SHARED_VALUES and not is_equal.all()


def _form_adjoining_classes(lower: Column, upper: Column) -> bool:
    """Returns whether most intervals begin where another ends.

    Classes do, and so do the times between inspections:

        0,24
        24,48
        48,72
        72,96
    """
    upper_ends = upper.numbers[lower.numbers < upper.numbers]
    joins = len(np.intersect1d(lower.numbers, upper_ends))
    return joins >= _MIN_SHARED_VALUES and joins > _SHARE_OF_CLASSES_JOINED * len(lower.entries)


def _may_be_split_at_decimal_commas(grid: Grid) -> bool:
    """Returns whether two columns, joined again at their comma, make one column of numbers.

    These may be the three values 10.2, 11 and 12.5:

        10,2
        11
        12,5
    """
    if grid.delimiter != "," or len(grid.columns) != 2:
        return False
    if any(normalise(heading) in ("status", "count") for heading in grid.headings):
        return False
    if _holds_removals(grid.columns[1]):
        return False
    left, right = (column.texts[:_ROWS_SEARCHED_FOR_DECIMAL_COMMAS] for column in grid.columns)
    for cells in zip(left.tolist(), right.tolist(), strict=True):
        rejoined = ",".join(cell for cell in cells if cell)
        if not is_numeral(rejoined):
            return False
    return True
