"""The variables of the proofs. The parameters are those of all candidates, selected or not."""

from sympy import Function, Matrix, Symbol

from truncens.replication.papers.bhattacharyya.names import PARAMETERS

m1 = Symbol("m1", real=True)  # the mean of the written test, X1
m2 = Symbol("m2", real=True)  # the mean of the personality test, X2
m3 = Symbol("m3", real=True)  # the mean of the training score, X3
sigma1 = Symbol("sigma1", positive=True)  # the standard deviation of X1
sigma2 = Symbol("sigma2", positive=True)  # the standard deviation of X2
sigma3 = Symbol("sigma3", positive=True)  # the standard deviation of X3
rho12 = Symbol("rho12", real=True)  # the correlation of X1 and X2
rho13 = Symbol("rho13", real=True)  # the correlation of X1 and X3
rho23 = Symbol("rho23", real=True)  # the correlation of X2 and X3

n = Symbol("n", integer=True, positive=True)  # the number of candidates selected
candidate = Symbol("alpha", integer=True)  # any one of them
standard_score = Function("z", real=True)  # of (i, α): score i of candidate α, in standard units

MEANS = (m1, m2, m3)
SDS = (sigma1, sigma2, sigma3)
CORRELATION_MATRIX = Matrix([[1, rho12, rho13], [rho12, 1, rho23], [rho13, rho23, 1]])
SYMBOL_OF = dict(zip(PARAMETERS, (*MEANS, *SDS, rho12, rho13, rho23), strict=True))
