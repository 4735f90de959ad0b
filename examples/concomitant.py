import numpy as np

from truncens import fit_concomitant

y, x = np.loadtxt("examples/simulated_concomitant.csv", delimiter=",", skiprows=1, unpack=True)
print(fit_concomitant(y, x, n=60, method="modified"))
