"""The linear-exponential distribution and its order statistics: Saran and Pushkarna's model."""

from truncens import former_modules

__getattr__ = former_modules.finder("ranks")
