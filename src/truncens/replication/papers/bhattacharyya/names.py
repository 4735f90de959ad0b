"""The names and the order of the nine parameters. The proofs use these, so we import nothing."""

# The order is the library's. The nine sample statistics are kept in the same order.
PARAMETERS = ("m1", "m2", "m3", "sigma1", "sigma2", "sigma3", "rho12", "rho13", "rho23")
STATISTICS = ("Xbar1", "Xbar2", "Xbar3", "s1", "s2", "s3", "g12", "g13", "g23")
MEANS = slice(0, 3)
SDS = slice(3, 6)
CORRELATIONS = slice(6, 9)

# The parameters of the two tests on which candidates are selected, and those that involve X3.
RESTRICTED_NAMES = ("m1", "m2", "sigma1", "sigma2", "rho12")
UNRESTRICTED_NAMES = ("m3", "sigma3", "rho13", "rho23")
# Their places among the nine.
RESTRICTED = [PARAMETERS.index(name) for name in RESTRICTED_NAMES]
UNRESTRICTED = [PARAMETERS.index(name) for name in UNRESTRICTED_NAMES]
