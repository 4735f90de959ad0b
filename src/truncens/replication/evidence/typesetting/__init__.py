"""Writes a formula as LaTeX, in its paper's notation and its paper's order of terms.

1. `changes` compares a printed form with its correction, and marks the parts that differ.
2. `latex` writes a tree as LaTeX, with a box round each marked part.
3. `widths` estimates how wide LaTeX will be, so that a long formula can wrap on a narrow screen.
"""
