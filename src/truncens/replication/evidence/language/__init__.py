"""The small language in which the equations are transcribed, from text to value.

It is Python's arithmetic on whole numbers and names, with sums, products and integrals written as
in SymPy: `Sum(x(j)**2, (j, 1, n))`.

1. `parsing` turns a text into a tree of SymPy objects, without simplifying anything.
2. `trees` describes those trees, and has the functions that take them apart.
3. `compilation` turns a tree into a Python function of its symbols.
4. `scope` finds a value for each symbol, and calls that function. Names that every paper may use,
   such as `exp` and `Integral`, get their values from `standard_functions`.

`terms` locates the terms of a text, so that one of them can be altered on purpose.

To add a standard function
--------------------------
A function that only one paper uses belongs among that paper's symbols. For one that all may use:

1. Give its number of arguments in `parsing.STANDARD_ARITIES`.
2. Give its numerical meaning in `standard_functions.STANDARD_MEANINGS`. It must accept arrays,
   unless its arguments are whole. If its argument may be any real, list it in `terms`.
3. Give its LaTeX in `typesetting.latex`, beside that of `binomial`.
4. If Maxima calls it something else, give that name in `maxima`.
5. Only if a proof needs it: give its exact meaning in `proofs.models.Model`, and refuse in
   `Model.check_call` the arguments at which it has no value.
   Then give its value to 50 digits in `guard.evaluation.Case`.
"""
