"""The small language in which the equations are transcribed, from text to value.

It is Python's arithmetic on whole numbers and names, with sums, products and integrals written as
in SymPy: `Sum(x(j)**2, (j, 1, n))`.

1. `parsing` turns a text into a tree of SymPy objects, without simplifying anything.
2. `trees` describes those trees, and has the functions that take them apart.
3. `compilation` turns a tree into a Python function of its symbols.
4. `scope` finds a value for each symbol, and calls that function. Names that every paper may use,
   such as `exp` and `Integral`, get their values from `standard_functions`.

`terms` locates the terms of a text, so that one of them can be altered on purpose.
"""
