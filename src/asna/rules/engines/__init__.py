"""The two engines, which give the same result, and the choice between them."""

import os
from functools import cache, lru_cache
from typing import Literal

from asna.errors import InputError, Problem, suggest
from asna.rules.clauses import REMEMBERED, Engine
from asna.rules.engines import builtin
from asna.text import Text

EngineName = Literal["builtin", "durable"]

_VARIABLE = "ASNA_ENGINE"
_UNKNOWN = Text('"{name}" is not an engine', '"{name}" não é um motor de regras')
_ABSENT = Text(
    "durable-rules is not installed, or does not import", "o durable-rules não está instalado ou não carrega"
)
_INSTALL = Text(
    "install asna[durable] on Python 3.11 or 3.12, or use builtin",
    "instale asna[durable] em Python 3.11 ou 3.12, ou use builtin",
)


def chosen_engine() -> EngineName:
    """The one that ASNA_ENGINE names; otherwise durable-rules wherever it imports."""
    wanted = os.environ.get(_VARIABLE, "").strip().lower()
    if wanted not in ("", "builtin", "durable"):
        raise InputError(Problem(_UNKNOWN.fill(name=wanted), suggest(wanted, ("builtin", "durable")), field=_VARIABLE))
    if wanted != "builtin" and _durable():
        return "durable"
    if wanted == "durable":
        raise InputError(Problem(_ABSENT, _INSTALL, field=_VARIABLE))
    return "builtin"


@cache
def engine(name: EngineName) -> Engine:
    """Remembers what it compiles and what that concludes, since many types of element have layers in common."""
    compile_clauses = builtin.compile_clauses if name == "builtin" else _durable()
    if compile_clauses is None:
        raise InputError(Problem(_ABSENT, _INSTALL))
    return cache(lambda clauses: lru_cache(REMEMBERED)(compile_clauses(clauses)))


@cache
def _durable() -> Engine | None:
    try:
        from asna.rules.engines import durable_rules
    except ImportError:
        return None
    return durable_rules.compile_clauses
