# %% [markdown]
# # Saran and Pushkarna, with numpy and scipy alone
#
# The Rayleigh recurrence (2.10), at $n = 2$ and $k = 2$. With $\nu = 2$, the square of a lifetime
# is a standard exponential variable, and we cut off its upper half.

# %%
import numpy as np
from scipy import integrate, special, stats


def moment(quantile, r, n):
    return integrate.quad(lambda u: quantile(u) * stats.beta.pdf(u, r, n + 1 - r), 0, 1)[0]


def square(u):
    return -np.log(1 - u / 2)


last = np.log(2) - moment(square, 1, 1)  # P2 is 1
printed, right = (moment(square, 1, 2) + 1 - n * last for n in (1, 2))
truth = moment(square, 2, 2)
print(f"as printed {printed:.6f}, with nP2 {right:.6f}, true {truth:.6f}")
values = {"printed": printed, "corrected": right, "truth": truth}
figures = {"2.10": {name: f"{x:.6f}" for name, x in values.items()}}

# %% [markdown]
# Section 3's algorithm for the mean of the smallest value, in double precision, with
# $\lambda = \nu = 1$, $Q = 0.1$ and $P = 0.9$. It is right in exact arithmetic.


# %%
def lifetime(u):
    return np.sqrt(1 - 2 * np.log(0.9 - 0.8 * u)) - 1


def maximum(n):
    c, ends = np.arange(1, n + 1), lifetime(np.array([[0], [1]]))  # c is t + 1
    B = (ends[0] * 0.9**c - ends[1] * 0.1**c) / c
    area = np.diff(stats.norm.cdf((ends + 1) * np.sqrt(c)), axis=0)[0]
    integral = B + np.sqrt(2 * np.pi / c) * np.exp(c / 2) / c * area
    weights = special.comb(n - 1, c - 1) * 0.9 ** (n - c) * (-1) ** (c - 1)
    return n / 0.8**n * weights @ integral


for n in (10, 20, 25, 30):
    paper = sum((-1) ** (j - 1) * special.comb(n, j) * maximum(j) for j in range(1, n + 1))
    print(f"n = {n}: the algorithm gives {paper:.6f}, quadrature {moment(lifetime, 1, n):.6f}")
