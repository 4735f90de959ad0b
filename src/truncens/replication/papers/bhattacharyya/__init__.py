"""Bhattacharyya, Rao and Kapoor: the truncated trivariate normal."""
