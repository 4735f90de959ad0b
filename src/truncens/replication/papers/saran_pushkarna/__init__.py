"""Saran and Pushkarna: order statistics of the doubly truncated linear-exponential distribution.

The parent distribution has the hazard λ + νx. Its lowest proportion Q and its highest proportion
1 − P are cut off, which leaves the values between the *cuts* Q1 and P1.

The paper gives closed forms for the means and for the products of adjacent order statistics, and
recurrences that lead from those to every higher moment. A *single moment* is E X_r^k, where X_r is
the rth smallest of n. A *product moment* is E X_r^i X_s^j. The paper prints no numbers.

The equations
-------------
`proofs` proves them, with the exact meanings of their symbols in `models`.
`equations` tests them numerically, with the numerical meanings in `cases`.

The algorithm
-------------
`procedure` runs it from the equations' text in any precision, with the abbreviations in `notation`.
`tables` makes tables with it, and checks them by quadrature. `worked` follows it for a sample of 2.
`stability` measures its rounding error in double precision, and that of our own `stable_form`.
It runs the `recurrences` apart from the sums, and compares everything with `true_moments`.

The rest
--------
`report` and `figures` sum up the results for the book. `inputs` describes the input file.
`notebook` checks a few numbers without this package.
"""
