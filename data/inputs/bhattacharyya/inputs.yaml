# The numerical example. Scores are written test, personality test, training; correlations are
# in the order 12, 13, 23. `printed_restricted` is a declared intermediate, (m1, m2, sigma1,
# sigma2, rho12): the paper puts it into (19). It plays no part in computing those five.
n: 50
cases:
  case-i:
    rule: {cuts: [360, 360]}
    mean: [484.67, 484.55, 495.62]
    sd: [60.47, 74.81, 82.15]
    correlation: [0.41, 0.53, 0.48]
    printed_restricted: [473.51, 463.46, 67.94, 91.33, 0.55]
  case-ii:
    rule: {sum_cut: 700}
    mean: [480.21, 480.25, 498.52]
    sd: [63.25, 76.35, 83.25]
    correlation: [0.43, 0.55, 0.50]
    printed_restricted: [477.37, 476.56, 65.74, 79.82, 0.48]

# Ours: the size at which simulation tests the large-sample standard errors.
large_n: 2000

# Ours: parent laws at which the equations are checked.
equation_cases:
  - {rule: {cuts: [-1.0, 0.0]}, mean: [0.2, 1.5, 1.0], sd: [1.0, 1.4, 0.9], correlation: [0.5, 0.3, 0.4]}
  - {rule: {cuts: [0.5, -2.0]}, mean: [2.0, -1.0, 0.0], sd: [1.3, 0.8, 2.0], correlation: [-0.3, 0.6, -0.2]}
  - {rule: {cuts: [-1.5, -1.2]}, mean: [0.0, 0.0, 3.0], sd: [1.1, 1.0, 1.5], correlation: [0.7, 0.2, 0.5]}
  - {rule: {sum_cut: -0.5}, mean: [0.2, 1.5, 1.0], sd: [1.0, 1.7, 0.9], correlation: [0.5, 0.3, 0.4]}
  - {rule: {sum_cut: 0.0}, mean: [2.0, -1.0, 0.0], sd: [1.3, 0.8, 2.0], correlation: [-0.4, 0.6, -0.2]}
  - {rule: {sum_cut: -2.5}, mean: [0.0, 0.0, 3.0], sd: [1.6, 1.2, 1.5], correlation: [0.7, 0.2, 0.5]}
