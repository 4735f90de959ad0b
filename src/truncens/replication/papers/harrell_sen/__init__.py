"""Harrell and Sen: the censored bivariate normal."""
