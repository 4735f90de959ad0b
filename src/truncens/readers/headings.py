"""What the words of a heading suggest about its column.

Each constant is a regular expression that lists alternatives. `Column.is_headed` matches it against
whole words of the heading, after `words_of` has parted them and put them in lower case.
"""

import re

# Limits

# LOD, LLOQ, DL, MDL, PQL, RL: limits of detection, quantitation and reporting.
_LOWER_LIMIT = r"[lm]?lo[dq]|[mi]?dl|[mp]?[qr]l"
LIMIT = rf"\w*limit|{_LOWER_LIMIT}"
DETECTION_LIMIT = rf"{_LOWER_LIMIT}|(detection|reporting|lower) limit"
ENTRY_TIME = r"entry|enter\w*|start|begin\w*|t0|(age|time) in"  # when a unit joined the study
TRUNCATION = r"trun[ct]?\w*"

# Flags

STATUS = r"\w*status\w*|cens?|\w*censor\w*|event|\w*detect\w*"
# Under one of these, a letter such as U or S is a flag. A column with no heading is "column2".
FLAG = (
    rf"{STATUS}|state|outcome|flags?|q|qual(if\w*)?|remarks?|rmk|code|mark|sign|f (or )?s|column\d+"
)
# Under these, a yes usually means censored, though some write 1 for observed.
SAYS_CENSORED = r"cens?|censor\w*"
# Under these, a yes usually means observed.
SAYS_OBSERVED = r"event|status|observed|delta|exact|uncensored|quantified"

# The next four say what a yes means, and so which side is censored.
BELOW = r"nd|(non|not|un) ?detect\w*|b[dq]l|bl?lo?[dq]|below|under|less than|left cens\w*"
ABOVE = r"susp(en\w+)?|run ?out|survived|alive|running|right cens\w*|aloq|alq"
DETECTED = r"detect(ed|s)?"
FAILED = r"fail(ed|ure)?|dead|died|death"
# Beside one of these words they settle nothing, as in "not failed" or "failure mode".
ALTERS_MEANING = r"not?|non|never|above|limit|mode|type|cause"

# Values and counts

TIME = r"t|\w*time|hours|hrs|days|weeks|months|years|cycles|miles|km|life\w*|age|duration|survival"
CONCENTRATION = r"result|conc\w*"
MEASURE = rf"{TIME}|{CONCENTRATION}|value"
COUNT = r"counts?|n|freq\w*|quantity|qty|number|units|no of|anzahl|stück|nombre|effectif|cantidad"

# Progressive censoring: the number of survivors withdrawn at each failure. These match a whole
# heading, since "mass removed" and "year withdrawn" count no units.

_OF_UNITS = r"n|no|nr|num|number|of|count|qty|units?|items|survivors|r|ri|i"


def _number_of(words: str) -> str:
    return rf"(({_OF_UNITS}) )*({words})( ({_OF_UNITS}|from (the )?test|at failure))*"


REMOVED = _number_of(r"removed|removals?|withdrawn|withdrawals?|drop ?outs?")
# Over 0 and 1, these head a flag. Over greater numbers, they too count the survivors withdrawn.
NUMBER_CENSORED = _number_of(r"cens|censor(ed|ings?)?|susp|suspended|suspensions?|lost")
REMOVED_SYMBOL = r"r ?[ijk]?|((censoring|removal) )?scheme"  # as papers head it
NUMBER_FAILED = _number_of(rf"{FAILED}|failures|deaths|events?|d")

# The ends of an interval, and the inspections before and after a failure

LOWER_END = r"lower|low|lo|min|from|left|l"
UPPER_END = r"upper|high|hi|max|to|right|r|u"
EARLIER_INSPECTION = r"start|begin\w*|last|prev\w*|after"
LATER_INSPECTION = r"end|stop|found|first|before"

# Other columns

DATE = r"date|year|yr"
EVENT_DATE = rf"{FAILED}|event|return\w*|end\w*"
IDENTIFIER = r"id|serial|index|row|sample|specimen|unit|subject|patient|part"
# Values of different analytes, or in different units, are never one sample.
ANALYTE = r"analytes?|param\w*|compound|chemical|characteristic|constituent|element|metal|units?"
NOTES = r"notes?|comments?|remarks?"
# These describe a unit, so their letters and codes say nothing of censoring.
COVARIATE = (
    r"sex|gender|season|month|year|day|treat\w*|trt|arm|dose|site|station|reach|well|lot|batch|rig"
    r"|analyst|operator|tech\w*|lab|machine|shift|rep\w*e|rep|age|body|weight|mass|temp\w*|ph|depth"
)

_BEFORE_INNER_CAPITAL = r"(?<=[a-z])(?=[A-Z])"
_PUNCTUATION = r"[\W_]+"


def words_of(heading: str) -> str:
    """Returns a heading's words in lower case, so that AsCen and as_cen are both "as cen"."""
    parted = re.sub(f"{_BEFORE_INNER_CAPITAL}|{_PUNCTUATION}", " ", heading)
    return parted.casefold().strip()
