"""A workbook's value amid the text that its format shows, which may be a mark such as "<"."""

import re
from functools import lru_cache
from typing import Any

from truncens import marks

_TOKEN = re.compile(
    r'(?i)"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[(?P<test>[<>=]+) *(?P<bound>[-+]?\.?\d[\d.]*)\]'
    r"|\[[^]]*\]|[_*].|%|(?P<value>@|general|\.?[0#?](?:/\d+|[0#?.,/])*(?:e[-+]0+)?)|(?P<bare>.)"
)
_VALUE = "\0"
_ORNAMENT = re.compile(r"[\s$€£¥₹]+")  # spacing and currency
_PREFIX = re.compile(r" ?(\+|Ø|[^\W\d]{2,}[ .:=]*)? ?")  # a sign, or a word such as CHF or Lot
_DEFAULT_TESTS = {2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}


@lru_cache(1000)
def _sections(number_format: str) -> list[tuple[tuple[str, float] | None, str]]:
    """Each section's test, and its literal text with a place for the value."""
    tests: list[tuple[str, float] | None] = [None]
    texts = [""]
    for token in _TOKEN.finditer(number_format):
        if token["bare"] == ";":
            tests, texts = [*tests, None], [*texts, ""]
        elif token["test"]:
            tests[-1] = token["test"], float(token["bound"].rstrip("."))
        elif token["value"]:  # what stands between two runs of digits only groups them
            texts[-1] = texts[-1].partition(_VALUE)[0] + _VALUE
        else:
            texts[-1] += token["quoted"] or token["escaped"] or token["bare"] or ""
    for i, test in enumerate(_DEFAULT_TESTS.get(min(len(texts), 3), [])):
        tests[i] = tests[i] or test
    return list(zip(tests, texts, strict=True))


def shown(value: Any, number_format: str) -> str:
    """A number keeps all its stored digits, and its sign."""
    if type(value) not in (int, float):
        has_text_section = isinstance(value, str) and "@" in number_format
        text = _sections(number_format)[-1][1] if has_text_section else _VALUE
        return text.replace(_VALUE, str(value))
    number = repr(value).removesuffix(".0").replace(".", marks.STORED_POINT)
    if number_format == "General":
        return number
    met = (text for test, text in _sections(number_format) if not test or _meets(value, *test))
    text = _ORNAMENT.sub(" ", next(met, _VALUE))
    if _VALUE not in text or (text.strip("- ") == _VALUE):
        # An accountant's dash for zero, or a hidden number, is still that number.
        return text.strip() if re.search(r"[\w<>≤≥]", text) else number
    before, _, after = text.partition(_VALUE)
    if re.search(r"\d\W*$", before) or re.match(r"\W*\d|(?i:e)[-+]?\d", after):
        # The format's own digits would join the number. With a mark, they may be a limit.
        limit = re.search(r'\[([<>])=?([\d.]+)\]["\\]?\1"? ?\2(;|$)', number_format)
        if limit and _meets(value, limit[1] + "=", float(limit[2])):
            return limit[1] + limit[2].replace(".", marks.STORED_POINT)
        return (
            f"{number} under the format {number_format}"
            if marks.suggests_censoring(before)
            else number
        )
    if value < 0:
        before, after = before.rstrip("-−( "), after.lstrip("-) ")
    if _PREFIX.fullmatch(before) and not marks.suggests_censoring(before.strip("+ ")):
        before = ""
    return f"{before}{number}{after}".strip()


@lru_cache(1000)
def shows_percent(number_format: str) -> bool:
    return any(token[0] == "%" for token in _TOKEN.finditer(number_format))


def _meets(value: float, test: str, bound: float) -> bool:
    return ("<" if value < bound else ">" if value > bound else "=") in test
