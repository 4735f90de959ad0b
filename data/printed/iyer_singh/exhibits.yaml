sample:
  title: Sample statistics
  id: "{name}"
  quantity: "{meaning}"
  keys: {meaning: Quantity}
  columns: {printed: Value}
example:
  title: Numerical example
  id: "{row}.{column}"
  quantity: "{label}, {row} row"
  keys: {row: Iterate}
  columns:
    m: m
    se_m: s.e. of m
    sigma: σ
    se_sigma: s.e. of σ
    residual4: Residual (2.b.4)
    residual5: Residual (2.b.5)
appendix:
  title: Appendix
  id: "{p_t}_{p_1}_{withdrawn}.{column}"
  quantity: "{label} at pT = {p_t}, p1 = {p_1}, n1/N = {withdrawn}"
  keys: {p_t: pT, p_1: p1, withdrawn: n1/N}
  panel: p_t
  columns: {sigma11: σ11, sigma12: σ12, sigma22: σ22}
