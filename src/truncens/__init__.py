"""Estimation from truncated and censored samples.

The names in `__all__`, which `__init__.pyi` lists, are the public interface. Submodules may change
between releases.
"""

import lazy_loader

from truncens import former_modules

__version__ = "0.3.0"

# Each name loads on first use, so the command line starts at once.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)

former_modules.register()
