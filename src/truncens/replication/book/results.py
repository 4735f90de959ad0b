"""What the book may quote: the stored results, and the rules that made them."""

from functools import cache
from pathlib import Path
from typing import Any

from truncens.replication.book.numbers import digits
from truncens.replication.errors import DataError
from truncens.replication.files import Row, load


def _stored(name: str) -> Any:
    path = Path("results", name)
    if not path.resolve().is_relative_to(Path("results").resolve()):
        raise DataError(f"{name} is not a file under results/")
    return load(path)


class Results:
    def __init__(self, rules: Row) -> None:
        self.rules = rules
        self.load = cache(_stored)
        self.claims = {row["id"]: row for row in self.load("claims.csv")}
        self.index = self.load("ledger.json")
        # For each number, the errata that bear on it. The index has the weightiest first.
        self.errata: dict[str, list[str]] = {name: [] for name in self.claims}
        for found in self.index["findings"]:
            for name in {*found["discussed"], *found.get("explains", [])}:
                self.errata[f"{found['paper']}.{name}"].append(found["id"])

    def claims_in(self, erratum: str) -> list[str]:
        return [name for name, errata in self.errata.items() if erratum in errata]

    def rule_of(self, output: str) -> str:
        return next(name for name, rule in self.rules.items() if output in rule["output"])

    def records(self, paper: str) -> dict[str, Row]:
        """What a paper's studies handed to the ledger, by path."""
        read = self.rules[f"{paper}_ledger"]["input"]
        paths = (path for path in read if path.startswith(f"results/{paper}/"))
        return {path: self.load(path.removeprefix("results/")) for path in paths}

    def claims_of(self, paper: str, exhibit: str) -> list[Row]:
        return [row for name, row in self.claims.items() if name.startswith(f"{paper}.{exhibit}.")]

    def outputs_behind(self, paper: str, exhibit: str) -> list[str]:
        return [
            path
            for path, record in self.records(paper).items()
            if any(name.startswith(f"{exhibit}.") for name in record.get("claims", ()))
        ]

    @cache  # noqa: B019, as there is one of these for the whole build
    def checked(self, paper: str, part: str = "equations") -> dict[str, Row]:
        """A paper's equations as the checker left them, or their "notation"."""
        return {
            k: v for record in self.records(paper).values() for k, v in record.get(part, {}).items()
        }

    def names(self, paper: str) -> dict[str, Any]:
        """What a paper's chapter, summary and findings can use."""

        def residuals(equation: str, route: int) -> str:
            found = self.checked(paper)[equation]["routes"][route]
            text = (
                "has no value"
                if found["printed"] is None
                else f"is off by {digits(found['printed'], 2)}"
            )
            if found["corrected"] is not None:
                text += f" as printed, and by {digits(found['corrected'], 1)} once corrected"
            return text

        return {
            "paper": paper,
            "result": self.load,
            "e": self.load(f"report/{paper}.json"),
            "counts": self.load("report/overview.json")[paper],
            "claim": lambda name: self.claims[f"{paper}.{name}"],
            "residuals": residuals,
        }
