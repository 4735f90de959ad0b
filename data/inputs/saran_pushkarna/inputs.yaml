# The paper works no example, so everything here is our choice. The hazard is lam + nu x, and the
# parent's lowest proportion q and highest proportion 1 - p are cut off.
largest_n: 10
laws:
  truncated: {lam: 1, nu: 1, q: 0.1, p: 0.9}
  steep: {lam: 0.5, nu: 2, q: 0.05, p: 0.75}
  exponential: {lam: 1, nu: 0, q: 0.1, p: 0.9}
  rayleigh: {lam: 0, nu: 1, q: 0.1, p: 0.9}
  untruncated: {lam: 1, nu: 1, q: 0, p: 1}
stability:
  law: truncated
  largest_n: 60
  # The laws over which we map where the algorithm breaks. Each pair of cuts is (q, p). The error
  # of the recurrences depends on P2 = (1 - p)/(p - q), which about doubles from the second pair on.
  grid:
    lam: [0.5, 1, 2]
    nu: [0.1, 1, 2]
    cuts: [[0.001, 0.999], [0.1, 0.9], [0.1, 0.8], [0.1, 0.7], [0.001, 0.5], [0.05, 0.35], [0.01, 0.2]]
equation_cases:
  - {lam: 1, nu: 1, q: 0.1, p: 0.9}
  - {lam: 0.5, nu: 2, q: 0.05, p: 0.75}
  - {lam: 0.7, nu: 0.4, q: 0.3, p: 0.95}
