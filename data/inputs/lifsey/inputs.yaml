# Section VI, in inches. The scan lost the powers of ten; see printed/lifsey/repairs.csv.
bushings: {n: 75, mean: 0.60014933, variance: 3.71187e-7, lower: 0.5985, width: 0.0030}

# Declared intermediate: the paper reads these limits off Figure 1 and works on from them.
graph_reading: [-2.525, 2.000]

# Section III. The range of xi2 is lost; legible blocks run from xi1 + 0.5 to -xi1.
table: {xi1_from: -5.0, xi1_to: -0.1, step: 0.1, narrowest: 0.5, input_decimals: 15}

# Ours: where the equations are checked. a and b are the standardised limits.
equation_cases:
  - {mu: 0.0, sigma: 1.0, a: -2.5, b: 2.0}
  - {mu: 3.0, sigma: 1.7, a: -1.2, b: 0.9}
  - {mu: -1.0, sigma: 0.8, a: -3.0, b: 0.25}
  - {mu: 2.0, sigma: 0.5, a: 0.25, b: 2.5, n: 1}
  - {mu: 1.0, sigma: 1.5, a: -2.5, b: -0.25, n: 3}
