"""Pairs seen only for the smallest values of one variable: Harrell and Sen's model."""

from truncens import former_modules

__getattr__ = former_modules.finder("concomitant")
