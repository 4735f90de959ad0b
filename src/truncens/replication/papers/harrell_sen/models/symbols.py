"""The variables of the proofs, and the bivariate normal distribution in terms of them."""

from sympy import Expr, Function, Matrix, Symbol, eye

from truncens.replication.evidence.proofs.normal_law import log_density

n = Symbol("n", integer=True, positive=True)  # the number of units on test
k = Symbol("k", integer=True, positive=True)  # the number that fail, and are observed

muX = Symbol("mu_X", real=True)  # the mean of the concomitant
muY = Symbol("mu_Y", real=True)  # the mean of the lifetime
sX = Symbol("sigma_X", positive=True)  # the standard deviation of the concomitant
sY = Symbol("sigma_Y", positive=True)  # the standard deviation of the lifetime
rho = Symbol("rho", real=True)  # their correlation
# In the order of the rows of the information matrix.
PARAMETERS = {"muX": muX, "muY": muY, "sX": sX, "sY": sY, "rho": rho}

x = Symbol("x", real=True)  # any concomitant
y = Symbol("y", real=True)  # any lifetime
z = Symbol("z", real=True)  # any lifetime in standard units, (y − μY)/σY
last = Symbol("Z_k", real=True)  # the last observed lifetime, in standard units

any_rank = Symbol("i", integer=True, positive=True)  # the paper's free index i
row = Symbol("iota", integer=True, positive=True)  # any place in a vector, or row of a matrix
column = Symbol("kappa", integer=True, positive=True)  # any column of a matrix

# Functions of a rank.
standard_x = Function("w", real=True)  # the concomitant of that rank, in standard units
standard_y = Function("z", real=True)  # the lifetime of that rank, in standard units
normal_score = Function("u", real=True)  # the expectation of standard_y


class rank_covariance(Function):
    """The covariance of the standard lifetimes of two ranks, which is the paper's v."""

    @classmethod
    def eval(cls, i: Expr, j: Expr) -> Expr | None:
        """Put the ranks in a fixed order. SymPy leaves the call as it is if this returns None."""
        if j.sort_key() < i.sort_key():
            return cls(j, i)
        return None


PAIR_LOG_DENSITY = log_density([x, y], [muX, muY], [sX, sY], Matrix([[1, rho], [rho, 1]]))
LIFETIME_LOG_DENSITY = log_density([y], [muY], [sY], eye(1))

# As a function of x, the pair's log-density is a constant less (x − mean)²/(2 variance). So its two
# derivatives give the variance and the mean of a concomitant whose standard lifetime is z.
CONDITIONAL_VARIANCE = (-1 / PAIR_LOG_DENSITY.diff(x, 2)).factor()
CONDITIONAL_MEAN = (
    (x + CONDITIONAL_VARIANCE * PAIR_LOG_DENSITY.diff(x)).xreplace({y: muY + sY * z}).cancel()
)

# Standard results that several models take on trust.
CONDITIONAL_INDEPENDENCE = (
    "the concomitants' independence once the lifetimes are known (Bhattacharya's lemma)"
)
NORMAL_MOMENTS = "the moments of a normal distribution"
