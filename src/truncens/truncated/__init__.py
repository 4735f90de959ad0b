"""A normal sample truncated at known limits: Lifsey's model."""

from truncens import former_modules

__getattr__ = former_modules.finder("truncated")
