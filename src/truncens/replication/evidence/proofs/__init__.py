"""Exact proofs of the equations, from the same text that is typeset and tested.

book/proofs.md describes the methods. For each equation, a paper's own proofs.py supplies one or
more *models*. A model gives each symbol its exact meaning as a SymPy expression, and says which
expressions must be zero for the equation to hold: usually the left side minus the right.

`prover` then takes these steps, and `record` runs it on all the equations of a paper.

1. `exact_values` works out each side in the model. It refuses any step that may have no real value
   somewhere on the domain, such as a division by what could be zero. It also refuses whatever is
   not among the few `constructs` that the papers' proofs need.
2. `assumptions` refuses a model that covers less than the domain, or assumes more.
3. The model, whose base classes are in `models`, says what must be zero.
4. `normal_form` rewrites that as a ratio of polynomials in the symbols and in `atoms` such as
   exp(x), and `polynomials` multiplies out the numerator to see whether it is zero.

`signs` tells steps 1 to 3 what the domain implies about the sign of an expression. The models are
built with `normal_law`, `differentiation` and `linear_equations`.

Every doubt ends in a refusal. So a `ProofError` does not show that an equation is false. The prover
is tested but not verified, so `record` also has `evidence.guard` evaluate what has been proved.
"""
