"""How precise a study will be, and how large it must be.

For one variable, `plan` holds the public functions. They have `inputs` check and standardise the
design, and ask `expected` for the sample that it expects, whose information gives the standard
errors. `sample_size` solves for n, `simulation` checks the large-sample figures, and `plan_text`
words the result.

`independence` plans Harrell and Sen's test.
"""
