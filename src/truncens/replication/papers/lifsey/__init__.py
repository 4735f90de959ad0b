"""Lifsey: a normal sample truncated on both sides.

In standard units the limits are ξ1 and ξ2. The report gives a graph for estimating them from the
sample's mean and variance, and a ten-decimal table of the functions behind that graph and of the
estimates' variances.

- `procedure` computes a row of that table from the text of the equations, and `auxiliary` computes
  the same by quadrature. `tables` and `example` use them to redo the table and the worked example.
- `meanings` gives each symbol a value by independent means, and `equations` tests the equations
  with those. `proofs` proves them.
- Our scan of the table is scrambled. `scan_reading` lists its legible numbers, `scan_placing` finds
  their cells, and `detection` measures how often that placing would hide an error.
- `report`, with `figures`, compares the scanned cells with ours.
"""
