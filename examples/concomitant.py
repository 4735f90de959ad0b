import numpy as np

from truncens import fit_concomitant

file = "examples/simulated_concomitant.csv"
y, x = np.loadtxt(file, delimiter=",", skiprows=1, unpack=True)
print(fit_concomitant(y, x, n=60, method="modified"))
