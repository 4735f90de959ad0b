"""The cases in which an equation is tested, and the independent computations behind them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from truncens.replication.evidence.domain import Domain
from truncens.replication.evidence.formulas import Entry
from truncens.replication.evidence.language.scope import Definitions, Scope


@dataclass
class Route:
    """One way to give a paper's symbols their values, without using the equation under test.

    Attributes
    ----------
    description
        What the route does, in words that can follow "Against".
    build
        Makes a *case*: an object whose attributes are the values of the symbols.
    settings
        The keyword arguments of `build`, for each case.
    simulated
        Whether the values are random, with a first axis of replicates. The two sides of an
        equation then need only agree on average.
    floor
        The residual is relative to the true value, or to this if it is larger. Densities need 0,
        because they may be tiny.
    """

    description: str
    build: Callable[..., object]
    settings: Sequence[Mapping[str, Any]]
    simulated: bool = False
    floor: float = 1.0
    _cases: dict[int, object] = field(default_factory=dict, init=False)

    def scopes(self, entry: Entry, domain: Domain, definitions: Definitions) -> Iterator[Scope]:
        """Yield a scope for each case, and each choice of indices, that lies within the domain."""
        for number, setting in enumerate(self.settings):
            # A case may be slow to build, so first see whether its indices alone exclude it.
            set_indices = {name: setting[name] for name in domain.whole if name in setting}
            if not np.all(domain.holds(Scope(set_indices))):
                continue
            case = self._case(number)
            for indices in _indices_to_try(entry, domain, case):
                scope = Scope.for_case(case, indices, definitions)
                if np.all(domain.holds(scope)):
                    yield scope

    def _case(self, number: int) -> object:
        """Return the case for one of the settings. It is built once, for all the equations."""
        if number not in self._cases:
            self._cases[number] = self.build(**self.settings[number])
        return self._cases[number]


def _indices_to_try(entry: Entry, domain: Domain, case: object) -> list[dict[str, Any]]:
    """Return the entry's own values for its free indices, and then the edges of its domain."""
    no_indices: dict[str, Any] = {}
    own = entry.get("at", [no_indices])
    fixed_by_case = {name: getattr(case, name) for name in domain.whole if hasattr(case, name)}
    # An edge gives only whole numbers. Any other free symbol keeps the entry's first value.
    edges = [own[0] | edge for edge in domain.edges(fixed_by_case)]
    return own + [edge for edge in edges if edge not in own]
