"""Saran and Pushkarna: order statistics of the truncated linear-exponential."""
