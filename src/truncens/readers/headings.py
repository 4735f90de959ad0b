"""What the words of a heading suggest. Each pattern matches whole words, in lower case."""

import re

_LOWER_LIMIT = r"[lm]?lo[dq]|[mi]?dl|[mp]?[qr]l"
LIMIT = rf"\w*limit|{_LOWER_LIMIT}"
DETECTION_LIMIT = rf"{_LOWER_LIMIT}|(detection|reporting|lower) limit"
STATUS = r"\w*status\w*|cens?|\w*censor\w*|event|\w*detect\w*"
# Under one of these, or under no heading, a letter such as U or S is a flag.
FLAG = (
    rf"{STATUS}|state|outcome|flags?|q|qual(if\w*)?|remarks?|rmk|code|mark|sign|f (or )?s|column\d+"
)
SAYS_CENSORED = r"cens?|censor\w*"  # some write 1 under it for censored, and some for observed
# These say what a yes means, and so which side is censored.
BELOW = r"nd|(non|not|un) ?detect\w*|b[dq]l|bl?lo?[dq]|below|under|less than|left cens\w*"
ABOVE = r"susp(en\w+)?|run ?out|survived|alive|running|right cens\w*|aloq|alq"
DETECTED, FAILED = r"detect(ed|s)?", r"fail(ed|ure)?|dead|died|death"
REVERSES = r"not?|non|never|above|limit|mode|type|cause"  # beside one of these, they settle nothing
SAYS_OBSERVED = r"event|status|observed|delta|exact|uncensored|quantified"  # usually, by a yes
TIME = r"t|\w*time|hours|hrs|days|weeks|months|years|cycles|miles|km|life\w*|age|duration|survival"
MEASURE = rf"{TIME}|result|conc\w*|value"
COUNT = r"counts?|n|freq\w*|quantity|qty|number|units|no of|anzahl|stück|nombre|effectif|cantidad"
EVENT_DATE = rf"{FAILED}|event|return\w*|end\w*"
ENTRY = r"entry|enter\w*|start|begin\w*|t0|(age|time) in"
TRUNCATION = r"trun[ct]?\w*"
INSPECTED = {"lower": r"start|begin\w*|last|prev\w*|after", "upper": r"end|stop|found|first|before"}
ENDS = {"lower": "lower|low|lo|min|from|left|l", "upper": "upper|high|hi|max|to|right|r|u"}
IDENTIFIER = "id|serial|index|row|sample|specimen|unit|subject|patient|part"
# Values of different analytes, or in different units, are never one sample.
ANALYTE = r"analytes?|param\w*|compound|chemical|characteristic|constituent|element|metal|units?"
NOTES = r"notes?|comments?|remarks?"
# These describe a unit, so their letters and codes say nothing of censoring.
COVARIATE = (
    r"sex|gender|season|month|year|day|treat\w*|trt|arm|dose|site|station|reach|well|lot|batch|rig"
    r"|analyst|operator|tech\w*|lab|machine|shift|rep\w*e|rep|age|body|weight|mass|temp\w*|ph|depth"
)


def words_of(heading: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", heading).casefold().strip()
