"""A form that was posted."""

from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from asna.errors import InputError, Problem
from asna.text import Text

MOST_PHOTOS = 20
_LONGEST_KEY = 64
_BLANK = Text("the name is blank", "o nome está em branco")
_FILL_IT = Text("fill it in", "preencha-o")


@dataclass(frozen=True)
class Posted:
    form: FormData

    def texts(self, name: str) -> list[str]:
        return [value.strip() for value in self.form.getlist(name) if isinstance(value, str) and value.strip()]

    def text(self, name: str) -> str | None:
        return next(iter(self.texts(name)), None)

    @property
    def name(self) -> str:
        if (value := self.text("name")) is None:
            raise InputError(Problem(_BLANK, _FILL_IT))
        return value

    def files(self, name: str) -> list[UploadFile]:
        return [value for value in self.form.getlist(name) if isinstance(value, UploadFile) and value.filename]

    @property
    def key(self) -> str | None:
        """The same in every resend of one submission, so that it is applied once."""
        return (self.text("key") or "")[:_LONGEST_KEY] or None


async def _posted(request: Request) -> AsyncIterator[Posted]:
    async with request.form(max_files=MOST_PHOTOS) as form:
        yield Posted(form)


WithForm = Annotated[Posted, Depends(_posted)]
