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
applicant_sd:                         # n are selected, from twice as many
  - {n: 30, rho: 0.5}
  - {n: 200, rho: 0.5}
# One-sided limits in small samples. The units take turns at the detection `limits` and at the
# `ends` of observation. `withdrawn` counts the survivors removed at each failure, until none is left.
# With `inspections`, a life is known only to lie between two of them. `rounded` is the step to
# which values are recorded. Values outside `lower` and `upper` are never seen.
one_sided:
  - {name: "10, complete", n: 10}
  - {name: "6, with 30% below a detection limit", n: 6, limits: [-0.524]}
  - {name: "20, with half below three limits", n: 20, limits: [-0.5, 0.0, 0.5]}
  - {name: "30, with 80% beyond a fixed time", n: 30, ends: [-0.842]}
  - {name: "10, stopped at the fifth failure", n: 10, withdrawn: [0, 0, 0, 0, 5]}
  - {name: "20, withdrawn at three fixed times", n: 20, ends: [-0.8, 0.0, 0.6]}
  - {name: "20, withdrawn at three failures", n: 20, withdrawn: [0, 4, 0, 0, 4, 0, 0, 4]}
  - {name: "12, rounded to σ/4, with a limit", n: 12, limits: [-0.5], rounded: 0.25}
  - {name: "15, seen only at five inspections", n: 15, inspections: [-1.5, -0.75, 0.0, 0.75, 1.5]}
  - {name: "20, truncated on one side", n: 20, lower: -1.0}
  - {name: "40, truncated on both sides", n: 40, lower: -1.5, upper: 1.5}
  - {name: "30, truncated and censored", n: 30, lower: -1.5, ends: [0.5]}
  - {name: "20, with 90% below a detection limit", n: 20, limits: [1.282]}
  - {name: "20, with one or two failures expected", n: 20, ends: [-1.44]}
  - {name: "20, stopped at the second failure", n: 20, withdrawn: [0, 18]}
  - {name: "10, stopped at the third failure and rounded to σ/10", n: 10, withdrawn: [0, 0, 7], rounded: 0.1}
