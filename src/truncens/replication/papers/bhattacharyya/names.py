"""The paper's nine parameters, in the library's order: three means, three sds, three correlations.

The restricted ones belong to the two scores on which the candidates were selected.
"""

NINE = ("m1", "m2", "m3", "sigma1", "sigma2", "sigma3", "rho12", "rho13", "rho23")
RESTRICTED = [0, 1, 3, 4, 6]
UNRESTRICTED = [2, 5, 7, 8]
FIVE = tuple(NINE[i] for i in RESTRICTED)
