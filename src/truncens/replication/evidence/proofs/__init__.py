"""Exact proofs of the equations, from the same text that is typeset and tested."""
