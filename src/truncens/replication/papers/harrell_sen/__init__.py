"""Harrell and Sen: the bivariate normal distribution, censored at the kth failure.

Each of n units has a lifetime Y and a *concomitant* X, which are jointly normal. The test stops at
the kth failure, and X is measured only on the k units that failed.

The paper estimates the five parameters (μX, μY, σX, σY, ρ), bounds the variances of any unbiased
estimates, and tests ρ = 0. Its *modified* estimates take μY and σY from the lifetimes alone, and
then maximise the likelihood in the other three. A *design* is a pair (n, k), and a *cell* is a
design with one value of ρ, which makes one row of the paper's tables.

The equations
-------------
`proofs` proves them, with the exact meanings of their symbols in `models`.
`equations` tests them numerically, with the numerical meanings in `cases`.

The printed numbers
-------------------
`tables` computes those that need no simulation, by the paper's own formulas in `procedure`. It adds
the example in `worked`, and from `planning` the failures needed and the approximations' errors.
`simulation` repeats Tables II and III, with the samples of `draws` and the estimates of
`estimators`. `bands` says how far the paper's smaller simulation may differ from ours by chance.
`text` computes the numbers that the paper quotes in its prose.

The rest
--------
`comparison` sets the modified estimates against full maximum likelihood. On the same samples,
`quadratic` sets the estimator (3.3) of σX² against the optimal one.
`report` and `figures` sum up the results for the book. `inputs` describes the input file.
`notebook` checks a few numbers with numpy and scipy alone.
"""
