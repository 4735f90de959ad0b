# %% [markdown]
# # Harrell and Sen, with numpy and scipy alone
#
# A row of Table III: the 10 smallest lifetimes of 20, with $\rho = 0.9$. The power depends on
# those ten only through $U$, their sum of squares about their mean. We draw it at quasi-random
# points, since the cumulative hazards of successive failures differ by independent exponential
# spacings.

# %%
import numpy as np
from scipy import special, stats

n, k, rho = 20, 10, 0.9
uniform = stats.qmc.Sobol(k, seed=0).random_base2(16)
hazard = np.cumsum(-np.log1p(-uniform) / (n - np.arange(k)), axis=1)
U = k * special.ndtri(-np.expm1(-hazard)).var(axis=1)
zeta, critical = rho**2 / (1 - rho**2), stats.f.isf(0.05, 1, k - 2)
print(f"EU {U.mean():.3f}, V(U) {U.var():.3f}; the paper has 3.43246, 3.87797")

# %% [markdown]
# Given $U$, the statistic has a noncentral $F$ distribution. The exact power averages over $U$, and
# the one-moment approximation replaces $U$ by its mean. The two-moment one treats the statistic as
# $a$ times a central $F$ with $b$ degrees of freedom in its numerator, whose mean and variance it
# matches.

# %%
exact = stats.ncf.sf(critical, 1, k - 2, zeta * U).mean()
one = stats.ncf.sf(critical, 1, k - 2, zeta * U.mean())
a = 1 + zeta * U.mean()
b = 2 * a**2 / (zeta**2 * U.var() + 4 * zeta * U.mean() + 2)
two = stats.f.sf(critical / a, b, k - 2)
print(f"one moment {one:.3f}, two moments {two:.3f}, exact {exact:.3f}")
print("The paper has .9160 and .8331, and simulates .8080.")

# %% [markdown]
# The critical value of the correlation for $k = 50$, which the paper prints as .276.

# %%
t = stats.t.isf(0.025, [48, 49])
r = t / np.sqrt(t**2 + [48, 49])
print(f"with k - 2 degrees of freedom {r[0]:.4f}; with one more {r[1]:.4f}")

figures = {
    "constants.20_10_0.eu": {"reproduced": f"{U.mean():.3f}"},
    "table-iii.20_10_0.9.one_moment": {"reproduced": f"{one:.3f}", "best": f"{exact:.3f}"},
    "table-iii.20_10_0.9.two_moment": {"reproduced": f"{two:.3f}"},
    "table-iii.1000_50_0.true_critical": {"reproduced": f"{r[0]:.5f}"},
}
