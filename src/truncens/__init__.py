"""Estimation from truncated and censored samples.

The names in `__all__`, which `__init__.pyi` lists, are the public interface. Submodules may change
between releases.
"""

import re
from importlib import import_module
from pathlib import Path

from truncens import former_modules

__version__ = "0.5.0"

# Each name loads on first use. So the command starts at once, and a Snakemake that has only the
# standard library can read the workflow, which is also why this is not left to lazy_loader.
_STUB = Path(__file__).with_suffix(".pyi").read_text(encoding="utf-8")
_HOMES = {name: home for home, name in re.findall(r"from (\S+) import (\w+)", _STUB)}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'truncens' has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(_HOMES[name], __name__), name)
    return value


def __dir__() -> list[str]:
    return __all__


former_modules.register()
