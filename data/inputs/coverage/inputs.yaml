# Ours: designs at which the library's intervals are assessed. The parents are standard normal.
truncated:
  - {n: 75, lower: -2.5, upper: 2.0}   # like Lifsey's bushings
  - {n: 30, lower: -0.5}
censored:
  - {n: 300, end: -0.3}                # like Iyer and Singh's example
  - {n: 20, end: 0.0}
concomitant:
  - {n: 20, k: 10, rho: 0.5, method: full}
  - {n: 20, k: 10, rho: 0.5, method: modified}
  - {n: 1000, k: 50, rho: 0.5, method: full}
  - {n: 1000, k: 50, rho: 0.5, method: modified}
lognormal:
  - {n: 25, limit: -0.25, log: true}   # non-detects: two in five are below the limit
truncated_censored:
  - {n: 100, lower: -1.5, end: 0.5}
applicants:
  - {n: 100, cut: 0.0, rho: 0.5}       # all are known, and half have the second score
