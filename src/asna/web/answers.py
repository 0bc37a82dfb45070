"""What the fields and buttons of a question's form mean."""

from typing import Any

from asna.errors import InputError, Problem
from asna.inspection import NONE, UNSEEN, Question
from asna.text import Text
from asna.web.forms import Posted

# The buttons that answer whatever the fields hold.
_BUTTONS = {"unseen": UNSEEN, "none": NONE, "clear": None}
_NOTHING_MARKED = Text("nothing is marked", "não há nada marcado")
_MARK_OR_SAY = Text("mark what you see, or say that it is clean", "marque o que vê, ou indique que está sem danos")
_DAMAGE_MARKED = Text("some damage is marked", "há danos marcados")
_SAVE_OR_UNMARK = Text("save it, or unmark it first", "guarde-os, ou desmarque-os primeiro")


def posted_answer(question: Question, posted: Posted) -> Any:
    """As `Inspection.answer` takes it."""
    if (button := posted.text("instead")) in _BUTTONS:
        return _BUTTONS[button]
    if question.fields:
        return {field.path: _of_field(field, posted) for field in question.fields}
    if question.kind == "many":
        return _marked(posted.texts("value"), said_clean=button == "clean")
    return posted.text("value") or ""


def _of_field(field: Question, posted: Posted) -> Any:
    """Of a value and a tick of "cannot see it", the one that is new holds."""
    typed = posted.text(field.path)
    is_found_out = typed and field.value is UNSEEN
    return UNSEEN if field.path in posted.texts("unseen") and not is_found_out else typed


def _marked(symptoms: list[str], said_clean: bool) -> list[str]:
    """No slip of a thumb may pass for "inspected and clean"."""
    if said_clean and symptoms:
        raise InputError(Problem(_DAMAGE_MARKED, _SAVE_OR_UNMARK))
    if not (said_clean or symptoms):
        raise InputError(Problem(_NOTHING_MARKED, _MARK_OR_SAY))
    return symptoms
