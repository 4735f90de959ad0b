"""Simulations that check whether the library's own confidence limits hold their level.

`coverage` assesses two-sided intervals for every kind of fit, and `tails` assesses one-sided limits
in small samples. Both use `one_variable`. Their results are in results/library/.
"""
