"""Iyer and Singh: a normal sample censored in stages."""
