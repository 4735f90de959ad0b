"""Numerical tools that know nothing of our models, and that print no message to a user.

- `normal` and `normal_windows`: the normal law, without loss of digits far out or in narrow
  windows.
- `newton` and `roots`: maxima and roots of many small problems at once.
- `moment_matching`: maximum likelihood in an exponential family, on a grid.
- `rank_quadrature`: moments of order statistics.
"""
