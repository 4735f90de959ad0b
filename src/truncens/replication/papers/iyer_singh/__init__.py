"""Iyer and Singh: a normal sample censored in stages, now called progressive Type I censoring.

N units with normal lifetimes go on test. Some are withdrawn at fixed times, the *stages*, while
they still work, and the test has a fixed end. The paper estimates the mean m and the sd σ by an
iteration, and tabulates the variances of those estimates.

- `procedure` runs the paper's method from the text of its equations.
- `example` and `tables` use it to recompute the worked example and the appendix. `candidates` lists
  possible causes of the example's discrepancies.
- `simulation` tests the printed and the corrected variances on simulated trials.
- `convergence` maps the designs in which the iteration converges.
- `meanings` gives each symbol a value by independent means, and `equations` tests the equations
  with those. `proofs` proves them.
- `report`, with `quantile_search` and `figures`, compares all that with the printed numbers.
"""
