"""A normal sample censored in stages: Iyer and Singh's model."""

from truncens import former_modules

__getattr__ = former_modules.finder("censored")
