table-i: &cells
  title: Table I
  id: "{n}_{k}_{rho}.{column}"
  quantity: "{label} at n = {n}, k = {k}, ρ = {rho}"
  keys: {n: n, k: k, rho: ρ}
  columns: {v_mu_x: "V[μX]", v_mu_y: "V[μY]", v_sigma_x: "V[σX]", v_sigma_y: "V[σY]", v_rho: "V[ρ]"}
table-ii:
  <<: *cells
  title: Table II
  columns:
    v_mu_x: V[μX*]
    v_watterson: V[μX] Watterson
    v_mu_y: V[μY*]
    e_sigma_x: E[σX*]
    v_sigma_x: V[σX*]
    v_sigma_y: V[σY*]
    e_rho: E[ρ*]
    v_rho: V[ρ*]
    trace: Trace efficiency
constants:
  <<: *cells
  title: Constants of the approximations
  columns: {eu: EU*, vu: V(U*), a: a, b: b}
table-iii:
  <<: *cells
  title: Table III
  columns:
    estimated_critical: Estimated critical value
    true_critical: True critical value
    one_moment: One-moment power
    two_moment: Two-moment power
    simulated: Simulated power
    c: c
text:
  title: Running text
  id: "{name}"
  quantity: "{meaning}"
  keys: {meaning: Quantity}
  columns: {printed: Value}
