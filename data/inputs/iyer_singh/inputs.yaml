# Section 4: k of `size` units fail by `end`, and `withdrawn` units leave at `times`.
sample:
  size: 300
  k: 100
  mean: 8.94142
  nu2: 0.94025
  end: 9.709
  times: [8.438, 9.496]
  withdrawn: [5, 10]
population: {m: 10, sigma: 1}

# Declared intermediates, as (m, sigma). The second row is computed from the first, the average
# from both, and each row's residuals and standard errors from that row.
printed_estimates:
  first: [10.18454, 1.11742]
  second: [10.15205, 1.13629]
  average: [10.16830, 1.12686]

# The appendix has each combination with p_1 < p_t and withdrawn <= 1 - p_t.
appendix:
  p_t: [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
  p_1: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]
  withdrawn: [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]

# Ours: appendix cells at which the estimator is simulated.
simulation:
  size: 2000
  cells:
    - {p_t: 0.3, p_1: 0.1, withdrawn: 0.7}
    - {p_t: 0.5, p_1: 0.2, withdrawn: 0.5}
    - {p_t: 0.7, p_1: 0.4, withdrawn: 0.3}
    - {p_t: 0.9, p_1: 0.7, withdrawn: 0.1}

# Ours: small samples and trial parameters at which the equations are checked.
equation_cases:
  - {m: 10.0, sigma: 1.2, size: 20, end: 9.9, times: [8.5, 9.4], withdrawn: [2, 3],
     failures: [8.1, 8.7, 9.0, 9.2, 9.6, 9.8]}
  - {m: 0.3, sigma: 0.8, size: 12, end: 1.0, times: [-0.2], withdrawn: [4],
     failures: [-1.1, -0.4, 0.1, 0.5, 0.9]}
  - {m: 5.0, sigma: 2.0, size: 30, end: 4.5, times: [2.0, 3.0, 4.0], withdrawn: [5, 1, 6],
     failures: [0.9, 1.8, 2.6, 3.1, 3.3, 3.9, 4.4]}
  - {m: -1.0, sigma: 1.5, size: 3, end: 0.5, times: [-2.5], withdrawn: [1], failures: [-1.5, -0.5]}
