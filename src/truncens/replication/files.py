"""Reading the project's data files, and writing results whole or not at all."""

import csv
import io
import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from truncens.replication.errors import DataError
from truncens.whole_files import replacing

Row = dict[str, Any]


def read_text(path: str | Path) -> str:
    """A text file, whichever byte-order mark and line endings its editor gave it."""
    try:
        data = Path(path).read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        return text.replace("\r\n", "\n")
    except OSError as error:
        raise DataError(f"{path}: {error.strerror}") from None
    except UnicodeError:
        raise DataError(f"{path}: the file must be saved as UTF-8") from None


class _StrictLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        keys = [key.value for key, _ in node.value]
        for i, (key, _) in enumerate(node.value):
            if key.value in keys[:i]:  # PyYAML would keep the last in silence
                raise yaml.MarkedYAMLError(
                    None, None, f"{key.value} is given twice", key.start_mark
                )
        return super().construct_mapping(node, deep)


def read_yaml(path: str | Path, schema: str | None = None) -> Any:
    """A YAML file's contents, checked against workflow/schemas/<schema>.yaml if that is named."""
    try:
        contents = yaml.load(read_text(path), _StrictLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}, line {mark.line + 1}" if mark else path
        raise DataError(f"{place}: {getattr(error, 'problem', error)}") from None
    if schema:
        validate(contents, schema, str(path))
    return contents


def validate(contents: Any, schema: str, source: str) -> None:
    """Refuses contents that break a schema. NaN is no number, and neither 1.0 nor True is whole."""
    from jsonschema import Draft202012Validator, exceptions, validators  # slow to import

    def is_finite(_: Any, value: Any) -> bool:
        return type(value) in (int, float) and math.isfinite(value)

    types = Draft202012Validator.TYPE_CHECKER.redefine_many(
        {"number": is_finite, "integer": lambda _, value: type(value) is int}
    )
    strict = validators.extend(Draft202012Validator, type_checker=types)
    rules = read_yaml(f"workflow/schemas/{schema}.yaml")
    error = exceptions.best_match(strict(rules).iter_errors(contents))
    if error:
        field = ".".join(map(str, error.absolute_path)) or "top level"
        raise DataError(f"{source}: {field}: {error.message}")


def read_csv(path: str | Path, required: list[str] | None = None) -> dict[int, Row]:
    """Rows of text by line number. Blank rows are passed over; ragged ones are refused."""
    reader = csv.reader(io.StringIO(read_text(path), newline=""), strict=True)
    lines = {}
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                lines[reader.line_num] = cells
    except csv.Error as error:
        raise DataError(f"{path}, line {reader.line_num}: {error}") from None
    header = lines.pop(min(lines)) if lines else []
    for column in required or []:
        if header.count(column) != 1:
            raise DataError(
                f"{path}: the header must name the column {column} once, with commas between "
                f"names; it reads {header}"
            )
    for line, cells in lines.items():
        if len(cells) != len(header):
            raise DataError(f"{path}, line {line}: {len(cells)} fields for the columns {header}")
    return {line: dict(zip(header, cells, strict=True)) for line, cells in lines.items()}


def load(path: str | Path) -> Any:
    """A file's contents, read as the ending of its name says."""
    suffix = Path(path).suffix
    if suffix == ".csv":
        return list(read_csv(path).values())
    if suffix in (".json", ".ipynb"):
        return json.loads(read_text(path))
    return read_text(path) if suffix == ".mac" else read_yaml(path)


def csv_text(rows: list[Row], columns: Sequence[str] = ()) -> str:
    """The rows as CSV. By default, the columns are their keys in order of first appearance."""
    text = io.StringIO()
    columns = columns or list(dict.fromkeys(column for row in rows for column in row))
    writer = csv.DictWriter(text, columns, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def save(path: str | Path, contents: Any) -> None:
    """Write text, rows, a JSON value or a figure, as the contents and the name's ending say."""
    suffix = Path(path).suffix
    with replacing(path) as scratch:
        if hasattr(contents, "savefig"):
            # Left to itself, savefig would draw the whole figure once just to lay it out.
            if contents.get_layout_engine() is not None:
                contents.get_layout_engine().execute(contents)
                contents.set_layout_engine(None)
            contents.savefig(scratch, format=suffix[1:], metadata={"Date": None, "Creator": None})
            return
        if suffix in (".json", ".ipynb"):
            contents = json.dumps(
                contents, default=lambda array: array.tolist(), allow_nan=False, ensure_ascii=False
            )
        elif not isinstance(contents, str):
            contents = csv_text(contents)
        scratch.write_text(contents, encoding="utf-8", newline="\n")
