"""A workbook's value, amid the text that its number format shows.

A laboratory may store 0.5 and show it as <0.5, through the format "<"0.0. The mark then exists only
in the format, and the stored value alone would pass for an exact one. So we keep the text that a
format adds, but not its rounding: a number keeps all its stored digits, and its sign.

A format has up to four sections, parted by semicolons. By default they are for positive numbers,
negative numbers, zero and text, but a section may state a condition of its own, such as [<0.5].
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeGuard

from truncens import marks

_TOKEN = re.compile(
    r"""
      "(?P<quoted> [^"]* )"?                # literal text
    | \\ (?P<escaped> . )                   # one literal character
    | \[ (?P<relation> [<>=]+ ) [ ]* (?P<bound> [-+]? \.? \d [\d.]* ) \]  # a condition: [<=0.5]
    | \[ [^]]* \]                           # a colour or a locale: [Red]
    | [_*] .                                # padding
    | %
    | (?P<value>                            # where the value goes: @, General, 0.00, ?/8, 0.0E+00
          @ | general | \.? [0#?] (?: /\d+ | [0#?.,/] )* (?: e [-+] 0+ )?
      )
    | (?P<bare> . )                         # any other character
    """,
    re.VERBOSE | re.IGNORECASE,
)
# A section that shows its own bound in place of the value: [<0.5]"<"0.5 or [>=1000]\>1000
_SHOWS_ITS_BOUND = re.compile(
    r"""
    \[ (?P<sign> [<>] ) =? (?P<bound> [\d.]+ ) \]
    ["\\]? (?P=sign) "? [ ]? (?P=bound)
    (; | $)
    """,
    re.VERBOSE,
)
_PLACEHOLDER = "\0"  # stands for the value in a section's text
_SPACING_OR_CURRENCY = re.compile(r"[\s$€£¥₹]+")
_WORD_OR_MARK = re.compile(r"[\w<>≤≥]")
# Nothing, a plus, a diameter sign, or a word such as CHF or "Lot:".
_ORNAMENTAL_PREFIX = re.compile(r" ?(\+|Ø|[^\W\d]{2,}[ .:=]*)? ?")
_ENDS_IN_DIGIT = re.compile(r"\d\W*$")
_STARTS_WITH_DIGIT_OR_EXPONENT = re.compile(r"\W*\d|[eE][-+]?\d")
_CACHED_FORMATS = 1000


class _Condition(NamedTuple):
    relation: str  # such as "<" or ">="
    bound: float

    def holds_for(self, value: float) -> bool:
        if value < self.bound:
            return "<" in self.relation
        if value > self.bound:
            return ">" in self.relation
        return "=" in self.relation


@dataclass
class _Section:
    condition: _Condition | None = None
    text: str = ""  # what it shows, with the placeholder for the value


def shown_text(value: object, number_format: str) -> str:
    """Returns a cell's value as text, with any mark, word or unit that its format shows."""
    if is_stored_number(value):
        return _shown_number(value, number_format)
    if isinstance(value, str) and "@" in number_format:
        text_section = _sections(number_format)[-1]
        return text_section.text.replace(_PLACEHOLDER, value)
    return str(value)


def is_stored_number(value: object) -> TypeGuard[float]:
    """Returns whether a cell's value is a number. TRUE is not, though Python's True is an int."""
    return type(value) in (int, float)


@lru_cache(_CACHED_FORMATS)
def shows_percent(number_format: str) -> bool:
    """Returns whether the format multiplies by 100, as a % outside quotation marks does."""
    return any(token[0] == "%" for token in _TOKEN.finditer(number_format))


def _shown_number(value: float, number_format: str) -> str:
    """Returns all the number's digits, between whatever its format shows that has a meaning."""
    numeral = repr(value).removesuffix(".0").replace(".", marks.STORED_POINT)
    if number_format == "General":
        return numeral

    text = _SPACING_OR_CURRENCY.sub(" ", _text_for(value, number_format))
    if _PLACEHOLDER not in text:
        # A word or a mark replaces the number. A dash for zero, or a blank, only hides it.
        return text.strip() if _WORD_OR_MARK.search(text) else numeral
    if text.strip("- ") == _PLACEHOLDER:
        return numeral

    before, _, after = text.partition(_PLACEHOLDER)
    if _ENDS_IN_DIGIT.search(before) or _STARTS_WITH_DIGIT_OR_EXPONENT.match(after):
        # The format's own digits must never join the number. With a mark, they may be a limit.
        if limit := _shown_limit(value, number_format):
            return limit
        if marks.suggests_censoring(before):
            return f"{numeral} under the format {number_format}"  # which will be refused
        return numeral

    if value < 0:  # the numeral has its own sign, so drop the format's minus or brackets
        before = before.rstrip("-−( ")
        after = after.lstrip("-) ")
    if _ORNAMENTAL_PREFIX.fullmatch(before) and not marks.suggests_censoring(before.strip("+ ")):
        before = ""
    return f"{before}{numeral}{after}".strip()


def _shown_limit(value: float, number_format: str) -> str | None:
    """Returns the marked limit that the format shows in place of this value, if it shows one."""
    match = _SHOWS_ITS_BOUND.search(number_format)
    if match and _Condition(match["sign"] + "=", float(match["bound"])).holds_for(value):
        return match["sign"] + match["bound"].replace(".", marks.STORED_POINT)
    return None


def _text_for(value: float, number_format: str) -> str:
    """Returns the text of the first section that applies to the value."""
    for section in _sections(number_format):
        if section.condition is None or section.condition.holds_for(value):
            return section.text
    return _PLACEHOLDER


@lru_cache(_CACHED_FORMATS)
def _sections(number_format: str) -> list[_Section]:
    """Returns the format's sections, each with its stated or default condition."""
    sections = [_Section()]
    for token in _TOKEN.finditer(number_format):
        section = sections[-1]
        if token["bare"] == ";":
            sections.append(_Section())
        elif token["relation"]:
            section.condition = _Condition(token["relation"], float(token["bound"].rstrip(".")))
        elif token["value"]:
            # What stands between two runs of digits, as in 000-000, only groups them.
            before_value = section.text.partition(_PLACEHOLDER)[0]
            section.text = before_value + _PLACEHOLDER
        else:
            section.text += token["quoted"] or token["escaped"] or token["bare"] or ""

    if len(sections) == 2:
        sections[0].condition = sections[0].condition or _Condition(">=", 0.0)
    elif len(sections) > 2:
        sections[0].condition = sections[0].condition or _Condition(">", 0.0)
        sections[1].condition = sections[1].condition or _Condition("<", 0.0)
    return sections
