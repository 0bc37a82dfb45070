"""The API's OpenAPI description, and a page made from it that needs no internet."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from fastapi import APIRouter, FastAPI, Request, Response

from asna.survey.model import Survey
from asna.web.routes import api
from asna.web.site import ForReader

router = APIRouter(prefix="/api")

_REFERENCE = "#/components/schemas/{model}"


@router.get("/openapi.json")
def openapi(request: Request) -> dict[str, Any]:
    return _description(request.app)


@router.get("/docs")
def show_docs(reader: ForReader) -> Response:
    description = _description(reader.request.app)
    operations = []
    for name, operation in api.OPERATIONS.items():
        path = f"{api.router.prefix}/{name}"
        gives = description["paths"][path]["post"]["responses"]["200"]["content"]["application/json"]["schema"]
        operations.append((path, operation, json.dumps(operation.example, indent=1), _name(gives)))
    return reader.page("api.html", operations=operations, schemas=description["components"]["schemas"], forms=_forms)


def _description(app: FastAPI) -> dict[str, Any]:
    description = app.openapi()
    schemas = description["components"]["schemas"]
    for model in (Survey, api.Interview):
        if model.__name__ not in schemas:
            schema = model.model_json_schema(ref_template=_REFERENCE)
            schemas.update(schema.pop("$defs"), **{model.__name__: schema})
    return description


def _name(reference: Mapping[str, str]) -> str:
    return reference["$ref"].rpartition("/")[2]


def _forms(schema: Mapping[str, Any], around: str = "{}") -> Iterator[tuple[str, str | None]]:
    """Each form that a value may take, in words, with the schema that it refers to."""
    if "$ref" in schema:
        yield around.format(_name(schema)), _name(schema)
    elif choices := schema.get("anyOf") or schema.get("oneOf"):
        yield from (form for choice in choices for form in _forms(choice, around))
    elif "items" in schema:
        yield from _forms(schema["items"], around.format("[{}]"))
    else:
        kinds = list(map(json.dumps, schema.get("enum", ()))) or schema.get("type", "any")
        yield around.format(kinds if isinstance(kinds, str) else " | ".join(kinds)), None
