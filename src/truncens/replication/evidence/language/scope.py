"""Gives a formula its value, by finding what each of its symbols means."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from truncens.replication.evidence.errors import UnboundError
from truncens.replication.evidence.language.compilation import CompiledExpression
from truncens.replication.evidence.language.standard_functions import STANDARD_MEANINGS


class Definition(NamedTuple):
    """A line `name = body`, or `name(parameters) = body`, used to compute its left side."""

    parameters: tuple[str, ...]
    body: CompiledExpression


Definitions = Mapping[str, Definition]


class Scope:
    """The meanings of names. A meaning is a function, or a value in any kind of arithmetic.

    A name is sought in four places, in this order:

    1. the values that are `given`;
    2. the `definitions`, which are lines of the paper;
    3. the attributes of the `case`, which may be any object;
    4. the standard meanings, such as that of `exp`.

    Each name is sought only when it is needed, and is then kept in `known`.
    """

    def __init__(
        self,
        given: Mapping[str, Any],
        definitions: Definitions | None = None,
        case: object = None,
    ) -> None:
        self.known = dict(given)
        self.definitions = definitions or {}
        self.case = case

    @classmethod
    def for_case(
        cls, case: object, indices: Mapping[str, Any], definitions: Definitions
    ) -> "Scope":
        """Return the scope of a case at some values of an equation's free indices.

        A case whose symbols depend on the indices is told them through its method `at`.
        """
        if hasattr(case, "at"):
            case = case.at(**indices)
        return cls(indices, definitions, case)

    def __getitem__(self, name: str) -> Any:
        if name not in self.known:
            self.known[name] = self._find(name)
        return self.known[name]

    def value(self, expression: CompiledExpression, **local: Any) -> Any:
        """Return the value of an expression.

        The `local` meanings override the scope's in the expression itself, but not in the
        definitions that it uses.
        """
        arguments = [local[name] if name in local else self[name] for name in expression.names]
        return expression.function(*arguments)

    def _find(self, name: str) -> Any:
        """Return the meaning of a name that was not given."""
        if name in self.definitions:
            definition = self.definitions[name]
            if definition.parameters:
                return self._as_function(definition)
            return self.value(definition.body)
        meaning = getattr(self.case, name, STANDARD_MEANINGS.get(name))
        if meaning is None:
            raise UnboundError(f"{name} has no value here")
        return meaning

    def _as_function(self, definition: Definition) -> Callable[..., Any]:
        """Return a definition as a function of its parameters, which remembers its values."""

        def compute(*arguments: Any) -> Any:
            local = dict(zip(definition.parameters, arguments, strict=True))
            return self.value(definition.body, **local)

        remembered = cache(compute)

        def function(*arguments: Any) -> Any:
            if np.ndarray in map(type, arguments):  # an array cannot be a key of the cache
                return compute(*arguments)
            return remembered(*arguments)

        return function
