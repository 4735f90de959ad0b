"""What can go wrong with a formula. `Formulas.reporting_faults` adds the file and the label."""


class FormulaError(Exception):
    """A formula is malformed, or its check cannot be trusted."""


class UnboundError(FormulaError):
    """A symbol has no value where the formula uses it."""


class ProofError(FormulaError):
    """A proof does not go through. The equation may still be true."""


class GuardError(FormulaError):
    """An equation that was proved does not hold in numbers. The prover or a meaning is wrong."""
