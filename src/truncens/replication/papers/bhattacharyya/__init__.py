"""Bhattacharyya, Rao and Kapoor: the trivariate normal distribution, truncated on two variables.

Candidates take two tests, with scores X1 and X2, and are selected either by a pass mark in each or
by a pass mark on their sum. We see only the n who are selected, and for them also a training score
X3; among all candidates, the three scores are jointly normal.

The paper finds the nine parameters by maximum likelihood. The five *restricted* ones, which belong
to X1 and X2, come from the iteration (16). The four *unrestricted* ones then follow from (19). In
this package's code a *score* is a candidate's result. Only some descriptions of checks, in
`equations`, use the word for a derivative of the likelihood.

The model
---------
`names` and `parameters` fix the order of the nine parameters. `selection` gives the probability G
of being selected, and the likelihood of the two tests. `inputs` describes the input file.

The equations
-------------
`proofs` proves them, with the exact meanings of their symbols in `models`.
`equations` tests them numerically, with the numerical meanings in `cases`.

The numerical example
---------------------
`example` reworks its two cases, by the paper's own formulas in `procedure` and by the library.
`candidate_slips` tries many mistakes that might explain the printed estimates that we cannot get.
`simulation` tests the large-sample standard errors and intervals.
`convergence` maps how severe the selection may be before the iteration fails.
`report` and `figures` sum up the results for the book.
`notebook` checks a few numbers with numpy and scipy alone.
"""
