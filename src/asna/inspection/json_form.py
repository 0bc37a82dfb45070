"""The state of an interview as JSON. The typed dictionaries are its schema."""

from typing import Any, Literal

from typing_extensions import TypedDict

from asna.files.store import UNSEEN
from asna.inspection.question import NONE, Kind, Question
from asna.inspection.state import State
from asna.result.json_form import ElementJson, element_json
from asna.result.model import Stake
from asna.text import Language


class OptionJson(TypedDict):
    value: str
    label: str


class QuestionJson(TypedDict):
    """`answered` tells a `value` from "cannot see it" (unseen) and from "there is none" (absent)."""

    path: str
    label: str
    ask: str
    how: str
    kind: Kind
    unit: str
    options: list[OptionJson]
    fields: list["QuestionJson"]
    sketch: str
    none: str | None
    changes: Stake | None
    why: str | None
    answered: Literal["value", "unseen", "absent"] | None
    value: Any


class StateJson(TypedDict):
    """`remaining` has the paths known to be needed, that of `next` first."""

    result: ElementJson
    urgent: list[str]
    next: QuestionJson | None
    remaining: list[str]


def state_json(state: State, language: Language = "en") -> StateJson:
    return {
        "result": element_json(state.result, language),
        "urgent": [text.render(language) for text in state.urgent],
        "next": question_json(state.next, language) if state.next else None,
        "remaining": [question.path for question in state.remaining],
    }


def question_json(question: Question, language: Language) -> QuestionJson:
    value = question.value
    return {
        "path": question.path,
        "label": question.label.render(language),
        "ask": question.ask.render(language),
        "how": question.how.render(language),
        "kind": question.kind,
        "unit": question.unit,
        "options": [{"value": option.value, "label": option.label.render(language)} for option in question.options],
        "fields": [question_json(field, language) for field in question.fields],
        "sketch": question.sketch,
        "none": question.none.render(language) if question.none else None,
        "changes": question.stake,
        "why": question.why.render(language) if question.why else None,
        "answered": None if value is None else "unseen" if value is UNSEEN else "absent" if value is NONE else "value",
        "value": None if value is UNSEEN or value is NONE or question.fields else value,
    }
