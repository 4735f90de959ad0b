# Sections 5 and 6.
rho: [0, 0.1, 0.3, 0.5, 0.9]
alpha: 0.05
moment_replicates: 500
power_replicates: 2000

# `printed` holds declared intermediates, one for each rho. Column c of Table III starts from the
# paper's simulated power, and the ranges in its text from its Table II. Nothing else reads them.
designs:
  - n: 20
    k: 10
    printed:
      power: [0.0485, 0.0615, 0.0810, 0.1645, 0.8080]
      v_mu_x: [0.281, 0.287, 0.281, 0.265, 0.123]
      v_sigma_x: [0.077, 0.074, 0.079, 0.102, 0.106]
      e_rho: [-0.020, 0.060, 0.275, 0.449, 0.889]
      v_rho: [0.236, 0.213, 0.196, 0.172, 0.024]
  - n: 100
    k: 20
    printed:
      power: [0.0445, 0.0555, 0.0915, 0.1920, 0.9305]
      v_mu_x: [0.495, 0.548, 0.487, 0.400, 0.202]
      v_sigma_x: [0.042, 0.047, 0.050, 0.057, 0.080]
      e_rho: [-0.044, 0.080, 0.256, 0.442, 0.885]
      v_rho: [0.169, 0.176, 0.152, 0.115, 0.009]
  - n: 1000
    k: 50
    printed:
      power: [0.0535, 0.0595, 0.1130, 0.3225, 0.9980]
      v_mu_x: [0.663, 0.601, 0.624, 0.477, 0.187]
      v_sigma_x: [0.019, 0.018, 0.024, 0.032, 0.038]
      e_rho: [-0.016, 0.092, 0.274, 0.462, 0.887]
      v_rho: [0.114, 0.105, 0.103, 0.066, 0.003]

# Ours: the table of the failures that are needed to reach each power.
planning:
  power: [0.8, 0.9]
  n: [20, 50, 100, 1000]
  rho: [0.3, 0.5, 0.7, 0.9]

# Ours: where the equations are checked.
equation_cases:
  - {n: 20, k: 10, mu_x: 1.0, mu_y: -2.0, sigma_x: 1.5, sigma_y: 0.8, rho: 0.5}
  - {n: 12, k: 8, mu_x: -0.5, mu_y: 3.0, sigma_x: 0.7, sigma_y: 2.0, rho: -0.7}
  - {n: 25, k: 7, mu_x: 0.3, mu_y: 0.4, sigma_x: 2.2, sigma_y: 1.3, rho: 0.2}
  - {n: 4, k: 3, mu_x: 0.3, mu_y: -0.4, sigma_x: 0.9, sigma_y: 1.1, rho: -0.4}  # the fewest pairs that give a test
