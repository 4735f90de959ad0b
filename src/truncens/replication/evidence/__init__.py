"""What the studies of the five papers share: the tools that produce evidence about a paper.

Equations
---------
Each equation is transcribed once, as text in data/equations/. That one text is typeset, tested
and proved, so the formula that a reader sees is the formula that was checked.

1. `language` parses the text, and evaluates it once its symbols have values.
2. `formulas` holds a paper's equations, in their printed and their corrected forms.
3. `domain` says where each equation is claimed to hold.
4. `checks` tests each equation numerically, against computations that do not use it. Those
   computations take their derivatives and integrals from `calculus`.
5. `proofs` proves each equation by computer algebra, on the whole of its domain.
6. `guard` evaluates each proved equation to 50 digits at its smallest indices, as a check on that.
7. `typesetting` writes it as LaTeX.
8. `audit` gathers the last four into the record that the ledger and the book read.

`maxima` writes scripts with which a reader can confirm the corrections without our prover.
`errors` has the exceptions of all these steps.

Printed numbers
---------------
`claims` is the form in which a study hands a reproduced number to the ledger. When we search for
the slip behind a wrong number, `searches` says how easily a match could be found by accident.

Simulations
-----------
`trials` seeds the simulations and divides them into blocks. `smallest_draws` draws censored normal
samples quickly. `coverage` and `likelihood_ratio` measure how often intervals cover the truth.
`censored_information` gives the expected information of a normal sample that is censored in stages.
"""
