import numpy as np

from truncens import fit_truncated

values = np.loadtxt("examples/simulated_truncated.csv", skiprows=1)
fit = fit_truncated(values, lower=24.5, upper=25.5)
print(fit.summary(method="profile"))
