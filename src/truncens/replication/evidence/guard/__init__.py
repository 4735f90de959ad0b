"""Evaluates each proved equation to 50 digits at its smallest indices, as a guard on the prover.

A prover most easily goes wrong where a range starts: a sum has no terms, or a divisor is zero. The
guard goes there, and does the arithmetic. It shares with the prover only the parsed text and the
domain. It imports nothing from `proofs`, and has its own meanings for the symbols.

`arithmetic` has integrals, derivatives and the normal distribution in long decimals. With those,
each paper's guard_cases.py gives its symbols their values. `evaluation` compares the two sides.
"""
