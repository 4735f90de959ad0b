# %% [markdown]
# # Iyer and Singh, with numpy and scipy alone
#
# The appendix's worst cell has $p_T = 0.3$, $p_1 = 0.1$ and $n_1/N = 0.7$. First we compute it from
# the printed (3.4) to (3.7).

# %%
import numpy as np
from scipy import integrate
from scipy.stats import norm

p, share = np.array([0.1, 0.3]), 0.7  # the stage, then the end
z = norm.ppf(p)
f, gap = norm.pdf(z), p[1] - p[0]
A = f / (1 - p)
theta, psi = A * (A - z), A * (1 + z * (A - z))
phi, a = z * A * (2 + z * (A - z)), np.array([1, gap - 1])
c = f[1] * (A[1] - z[1])
mixed = 3 * (z[1] * f[1] - z[0] * f[0])
i11 = p[1] + c + share * (-gap + a @ theta)
i12 = -f[1] + z[1] * c + share * (2 * gap * f[1] / p[1] + a @ psi)
i22 = 2 * p[1] - z[1] * f[1] + z[1] ** 2 * c
i22 += share * (-2 * gap + mixed + a @ phi)
printed = np.linalg.inv([[i11, i12], [i12, i22]])
print(printed.round(5), "The paper has 5.18857, 2.70167, 2.53766.")

# %% [markdown]
# Now we use the definition of the information, as the variance of the score. A unit that survives
# the stage is withdrawn with chance 0.7/0.9, and otherwise followed to the end.


# %%
def failing(x):
    return np.outer([x, x * x - 1], [x, x * x - 1]) * norm.pdf(x)


def censored(i):
    return (1 - p[i]) * np.outer([1, z[i]], [1, z[i]]) * A[i] ** 2


leaves = share / (1 - p[0])
early, late = (integrate.quad_vec(failing, *ends)[0] for ends in [(-12, z[0]), z])
right = np.linalg.inv(early + leaves * censored(0) + (1 - leaves) * (late + censored(1)))
print(
    right.round(5), f"The printed variances are {(printed / right).diagonal().round(2)} of these."
)

figures = {
    f"appendix.0.3_0.1_0.70.sigma{i + 1}{j + 1}": {
        "reproduced": f"{printed[i, j]:.6f}",
        "best": f"{right[i, j]:.6f}",
    }
    for i, j in [(0, 0), (0, 1), (1, 1)]
}
