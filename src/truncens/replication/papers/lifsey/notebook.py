# %% [markdown]
# # Lifsey, with numpy and scipy alone
#
# First the bushings. At the maximum, the truncated distribution has the sample's mean and
# variance.

# %%
import numpy as np
from scipy import optimize, stats

mean, variance, lower, width = 0.60014933, 3.71187e-7, 0.5985, 0.0030


def mismatch(limits):
    a, b = limits
    m, v = stats.truncnorm.stats(a, b)
    h1, h2 = (m - a) / (b - a), v / (b - a) ** 2
    return h1 - (mean - lower) / width, h2 - variance / width**2


a, b = optimize.fsolve(mismatch, [-2, 2], xtol=1e-12)
sigma = width / (b - a)
mu = lower - sigma * a
print(f"limits {a:.4f}, {b:.4f}; from the graph -2.525, 2.000")
print(f"mu {mu:.8f}, sigma {sigma:.9f}")

# %% [markdown]
# Now a narrow window of Table I. The variance factors are the inverse of the covariance matrix of
# $Z$ and $Z^2$, where $Z$ is a truncated standard normal variable. Integrating the centred moments
# numerically gives that matrix with no cancellation.

# %%
nodes, weights = np.polynomial.legendre.leggauss(40)
z = -4.3 + (nodes + 1) * 0.25  # from -4.3 to -3.8
mass = weights * stats.norm.pdf(z)
mass /= mass.sum()
centre = mass @ z
m2, m3, m4 = (mass @ (z - centre) ** j for j in (2, 3, 4))
determinant = m2 * (m4 - m2**2) - m3**2
mu11 = 1 / m2 + (m3 + 2 * centre * m2) ** 2 / (m2 * determinant)
print(f"mu11 is {mu11:.5f}; the table prints 221538.0403556624")

figures = {
    "example.mu": {"best": f"{mu:.8f}"},
    "example.sigma": {"best": f"{sigma:.9f}"},
    "table-i.-4.3_-3.8.mu11": {"best": f"{mu11:.5f}"},
}
