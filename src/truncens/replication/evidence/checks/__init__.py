"""Tests each equation numerically, against computations that use none of its text.

1. `routes` supplies the cases. A *route* is one independent way to compute what the symbols stand
   for, such as numerical differentiation of the log-likelihood, or a simulation.
2. `residuals` measures how far the two sides of the equation are apart in those cases.
3. `verdicts` decides whether the equation holds and, if not, whether its corrections are right.
4. `counterexample` works out one case of a failing equation, for a reader to check by hand.
"""
