"""Normal scores seen only after selection: Bhattacharyya, Rao and Kapoor's model."""

from truncens import former_modules

__getattr__ = former_modules.finder("selected")
