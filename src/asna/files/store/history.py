"""The record of every answer, and of the visits in which they were given."""

from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlite_utils import Database

from asna.files.store.answers import UNSEEN, Difference, differences
from asna.files.store.database import from_json, mapping_from, scalar, to_json

_UNSEEN_AS_JSON = to_json({"unseen": True})


class Change(NamedTuple):
    """An answer as it was given. `element` is the element's present id, or None for the survey's own settings.

    `before` and `after` are as in `Difference`, and `time` is ISO 8601 in UTC.
    """

    revision: int
    element: str | None
    path: str
    before: Any
    after: Any
    visit: int
    time: str
    author: str | None


class Visit(NamedTuple):
    number: int
    date: str
    author: str | None


def revision(db: Database) -> int:
    return int(scalar(db, "SELECT max(revision) FROM changes") or 0)


def record(db: Database, element: int | None, changed: Iterable[tuple[str, Any, Any]], author: str | None) -> None:
    time = datetime.now(UTC).isoformat(timespec="seconds")
    for path, before, after in changed:
        db.execute(
            "INSERT INTO changes VALUES (NULL, ?, ?, ?, ?, (SELECT max(number) FROM visits), ?, ?)",
            (element, path, _encoded(before), _encoded(after), time, author),
        )


def changes(db: Database, condition: str, *parameters: object) -> tuple[Change, ...]:
    """The changes that meet an SQL condition, oldest first."""
    rows = db.execute(
        "SELECT revision, id, path, before, after, visit, time, author"
        f" FROM changes LEFT JOIN elements ON element = number WHERE {condition} ORDER BY revision",
        parameters,
    )
    return tuple(
        change._replace(before=_decoded(change.before), after=_decoded(change.after))
        for change in map(Change._make, rows)
    )


def once(db: Database, key: str | None, edit: Callable[[], None]) -> tuple[Change, ...]:
    """Makes an edit and gives its changes. An edit whose key is known is not made again, and gives what it gave."""
    span = db.execute("SELECT after_revision, last_revision FROM receipts WHERE key = ?", (key,)).fetchone()
    if span is None:
        first = revision(db)
        edit()
        span = first, revision(db)
        if key is not None:
            db.execute("INSERT INTO receipts VALUES (?, ?, ?)", (key, *span))
    return changes(db, "revision > ? AND revision <= ?", *span)


def visits(db: Database) -> tuple[Visit, ...]:
    return tuple(map(Visit._make, db.execute("SELECT number, date, author FROM visits ORDER BY number")))


def start_visit(db: Database, date: str | None, author: str | None) -> None:
    """Ends the present visit, keeping each element as it was left."""
    db.execute(
        "INSERT INTO visited SELECT (SELECT max(number) FROM visits), number, data FROM elements WHERE NOT removed"
    )
    db.execute("INSERT INTO visits VALUES (NULL, ?, ?)", (date or datetime.now().date().isoformat(), author))


def since_visit(db: Database, visit: int) -> Iterator[Difference]:
    """How the elements differ now from how that visit left them."""
    rows = db.execute(
        "SELECT id, visited.data, CASE WHEN removed THEN NULL ELSE elements.data END AS present"
        " FROM elements LEFT JOIN visited ON element = number AND visit = ?"
        " WHERE visited.data IS NOT present ORDER BY number",
        (visit,),
    )
    for element_id, then, now in rows:
        if then is None or now is None:
            yield Difference(element_id, "id", then and element_id, now and element_id)
        else:
            yield from (Difference(element_id, *each) for each in differences(mapping_from(then), mapping_from(now)))


def _encoded(answer: Any) -> str:
    return _UNSEEN_AS_JSON if answer is UNSEEN else to_json(answer)


def _decoded(text: str) -> Any:
    return UNSEEN if text == _UNSEEN_AS_JSON else from_json(text)
