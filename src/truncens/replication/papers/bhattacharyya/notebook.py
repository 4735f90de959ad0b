# %% [markdown]
# # Bhattacharyya, Rao and Kapoor, with numpy and scipy alone
#
# Case II. Maximise the likelihood of the two tests directly, with none of the paper's equations.
# A candidate passed if the two scores added up to 700 or more. The search is over `t`: the two
# means in standard units, the logarithms of the two standard deviations' ratios to the sample's,
# and Fisher's $z$ of the correlation.

# %%
import numpy as np
from scipy import optimize
from scipy.stats import norm

mean, sd = np.array([480.21, 480.25, 498.52]), np.array([63.25, 76.35, 83.25])
S = np.outer(sd, sd) * [[1, 0.43, 0.55], [0.43, 1, 0.50], [0.55, 0.50, 1]]


def parent(t):
    s, r = sd[:2] * np.exp(t[2:4]), np.tanh(t[4])
    return mean[:2] + sd[:2] * t[:2], np.outer(s, s) * [[1, r], [r, 1]]


def loss(t):
    m, C = parent(t)
    spread = S[:2, :2] + np.outer(mean[:2] - m, mean[:2] - m)
    fit = np.log(np.linalg.det(C)) + np.trace(np.linalg.solve(C, spread))
    return fit / 2 + norm.logsf(700, m.sum(), np.sqrt(C.sum()))


m, C = parent(optimize.minimize(loss, np.zeros(5), jac="3-point", tol=1e-9).x)
print("means", m.round(2), "sds", np.sqrt(C.diagonal()).round(2))
print("The paper has 477.37, 476.56 and 65.74, 79.82.")

# %% [markdown]
# Selection on the tests does not disturb the regression of the training score on them. The
# last line printed tries a mean training score of 490.52, one digit away from the paper's 498.52.

# %%
b = np.linalg.solve(S[:2, :2], S[:2, 2])
m3 = mean[2] + b @ (m - mean[:2])
sigma3 = np.sqrt(S[2, 2] + b @ (C - S[:2, :2]) @ b)
rho = C @ b / np.sqrt(C.diagonal()) / sigma3
print(f"m3 {m3:.2f}, sigma3 {sigma3:.2f}, correlations {rho.round(2)}")
print("The paper has 487.68, 84.34 and 0.44, 0.40.")
print(f"From a mean of 490.52, m3 would be {m3 - 8:.2f}.")

found = {"mu1": m[0], "mu2": m[1], "mu3": m3, "sigma3": sigma3, "rho13": rho[0], "rho23": rho[1]}
figures = {f"case-ii.{name}": {"best": f"{x:.3f}"} for name, x in found.items()}
