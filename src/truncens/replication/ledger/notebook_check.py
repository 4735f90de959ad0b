"""Stops the workflow if a notebook's figures are not the ledger's."""

from decimal import Decimal

from truncens.replication.errors import DataError
from truncens.replication.files import Row


def run(figures: dict[str, dict[str, Row]], claims: list[Row], index: Row) -> Row:
    """A figure is text, and must be right to one unit in its last digit.

    It names a claim and one of its columns, or an equation and a value of its counterexample.
    """
    ledger = {claim["id"]: claim for claim in claims} | index["examples"]
    rows = []
    for paper, named in figures.items():
        if not named:
            raise DataError(f"the notebook of {paper} offers no figure to check")
        for name, columns in named.items():
            for column, text in columns.items():
                ours = ledger.get(f"{paper}.{name}", {}).get(column, "")
                shown = Decimal(text)
                unit = Decimal(1).scaleb(int(shown.as_tuple().exponent))
                if ours == "" or abs(Decimal(ours) - shown) > unit:
                    raise DataError(
                        f"the notebook of {paper} gives {text} for {name}, {column}; "
                        f"the ledger has {ours or 'no such figure'}"
                    )
                rows.append(
                    {
                        "paper": paper,
                        "row": name,
                        "column": column,
                        "notebook": text,
                        "ledger": ours,
                    }
                )
    return {"table": rows}
