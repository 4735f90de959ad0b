"""Timing, and one row of the report."""

import shutil
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np


def timed(work: Callable[[], Any], budget: float = 1.5) -> tuple[float, Any]:
    """The seconds of the fastest call of those that fit in `budget`, and the last answer.

    On a shared machine the fastest call is the one least disturbed.
    """
    times: list[float] = []
    while not times or sum(times) < budget:
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer


def has_r(package: str) -> bool:
    command = ["Rscript", "-e", f"library({package})"]
    return (
        bool(shutil.which("Rscript"))
        and not subprocess.run(command, capture_output=True).returncode
    )


def timed_in_r(
    package: str, data: Any, fit: str, answer: str, calls: int, before: str = ""
) -> tuple[Any, Any]:
    """The same inside R, where `d` holds the data. It is (None, None) if R cannot run it."""
    if not has_r(package):
        return None, None
    load = f"suppressMessages(library({package}))"
    script = f"""{load}; d <- read.csv("stdin", header = FALSE)
        {before}
        times <- sapply(1:{calls}, function(i) {{
            start <- Sys.time(); fit <<- {fit}; as.numeric(Sys.time() - start, units = "secs") }})
        cat(sprintf("%.15g", c(min(times), {answer})))"""
    rows = "".join(",".join(map(repr, row)) + "\n" for row in np.asarray(data, float).tolist())
    seconds, *values = subprocess.check_output(
        ["Rscript", "-e", script], input=rows, text=True
    ).split()
    return float(seconds), np.array(values, float)


@dataclass
class Result:
    """With `faster`, the ratio is theirs over ours and `target` a floor; else the reverse."""

    HEADER: ClassVar = (
        "| Work | Against | Ours | Theirs | Ratio | Target | Met | Answers differ by |\n"
        "|---|---|--:|--:|--:|--:|---|--:|"
    )

    work: str
    against: str
    ours: float
    theirs: float | None
    target: float
    faster: bool = True
    gap: float | None = None
    tolerance: float = 0.0
    unit: str = "s"

    @property
    def agrees(self) -> bool:
        return self.gap is None or self.gap <= self.tolerance

    def _amount(self, value: float) -> str:
        if self.unit != "s":
            return f"{_three_digits(value)} {self.unit}"
        scale, unit = (1, "s") if value >= 1 else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
        return f"{_three_digits(value * scale)} {unit}"

    def __str__(self) -> str:
        cells = [self.work, self.against, self._amount(self.ours)]
        target = f"{'≥' if self.faster else '≤'} {self.target:g}"
        if self.theirs is None:
            cells += ["not run: not installed", "", target, "", ""]
        else:
            ratio = self.theirs / self.ours if self.faster else self.ours / self.theirs
            met = ratio >= self.target if self.faster else ratio <= self.target
            shown = _three_digits(ratio) + ("× faster" if self.faster else "")
            gap = "" if self.gap is None else f"{self.gap:.1g}{'' if self.agrees else ' TOO MUCH'}"
            cells += [self._amount(self.theirs), shown, target, "yes" if met else "**no**", gap]
        return f"| {' | '.join(cells)} |"


def _three_digits(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


def race(
    work: str, against: str, ours: Any, theirs: Any, target: float, tolerance: float
) -> Result:
    """`ours` and `theirs` are each (seconds, answer). A peer may give only the first numbers."""
    if theirs[0] is None:
        return Result(work, against, ours[0], None, target)
    gap = np.abs(np.asarray(ours[1])[: len(theirs[1])] - theirs[1]).max()
    return Result(work, against, ours[0], theirs[0], target, gap=gap, tolerance=tolerance)
