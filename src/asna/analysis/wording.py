"""Words that several parts of the analysis share."""

from collections.abc import Sequence

from asna.text import Text, joined

_MOST_NAMED = 8
_AND_MORE = Text("{some} and {count} more", "{some} e mais {count}")
FEWER_CASES = Text("leave out the cases that cannot govern", "retire os casos que não podem ser condicionantes")


def listed(names: Sequence[str]) -> Text:
    return joined([*names[:_MOST_NAMED], "…"] if len(names) > _MOST_NAMED else names)


def counted(names: Sequence[str]) -> Text:
    """As `listed`, but it says how many it leaves out."""
    named = joined(names[:_MOST_NAMED])
    return _AND_MORE.fill(some=named, count=len(names) - _MOST_NAMED) if len(names) > _MOST_NAMED else named
