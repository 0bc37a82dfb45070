from typing import Annotated, Literal

import pytest
from pydantic import Field

from asna.documents.validation import Model, validate
from asna.documents.yaml_text import parse_yaml
from asna.errors import InputError


class Size(Model):
    depth: Annotated[float, Field(gt=0)] = 1


class Part(Model):
    kind: Literal["bolt", "screw"] = "bolt"
    size: Size | None = None
    either: int | Size = 0
    names: tuple[str, ...] = ()


class Needy(Model):
    id: str


@pytest.mark.parametrize(
    ("model", "text", "field", "english", "portuguese"),
    [
        (Part, "knid: bolt", "knid", "did you mean kind?", "queria dizer kind?"),
        (Part, "depth: 3", "depth", 'it belongs under "size"', 'dentro de "size"'),
        (Part, "size: {depth:3}", "size.depth:3", "space after the colon", "dois pontos"),
        (Part, "size: {depth: 3, and more}", "size.and more", "in quotes", "entre aspas"),
        (Part, "kind: screws", "kind", "did you mean screw?", "não é uma das opções"),
        (Part, "size: {depth: 0}", "size.depth", "above 0", "superior a 0"),
        (Part, "size: [1]", "size", "not a list", "e não uma lista"),
        (Part, "either: {depth: x}", "either.depth", "should be a number", "deve ser um número"),
        (Part, "names: [a, 1]", "names[1]", "should be text", "deve ser texto"),
        (Needy, "{}", "id", "missing", "em falta"),
        (Needy, "# nothing", "", "empty", "vazio"),
    ],
)
def test_each_fault_is_worded_once_in_both_languages(model, text, field, english, portuguese):
    with pytest.raises(InputError) as refusal:
        validate(model, parse_yaml(text, "f"))
    (problem,) = refusal.value.problems
    assert problem.field == field
    assert english in problem.render("en")
    assert portuguese in problem.render("pt")
