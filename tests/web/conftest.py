import os
import shutil

import pytest
from starlette.testclient import TestClient

from asna.assessment import load_base
from asna.files.store import Store
from asna.web.app import create_app
from asna.web.projects import Projects
from asna.web.site import Site
from tests.support import survey_of
from tests.web.builders import SHORT_HEEL, Server

# Chromium would otherwise call its maker's hosts.
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture
def site(tmp_path):
    return Site(Projects(tmp_path, load_base()))


@pytest.fixture
def client(site):
    return TestClient(create_app(site), base_url="http://127.0.0.1:8000")


@pytest.fixture
def store(tmp_path):
    """roof.asna, with one heel that fails."""
    return Store.create(tmp_path / "roof.asna", load_base().knowledge, survey_of(SHORT_HEEL))


@pytest.fixture
def start_server(tmp_path):
    started = []

    def start(*arguments):
        started.append(Server(tmp_path, *arguments))
        return started[-1]

    yield start
    for server in started:
        server.kill()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium on PATH")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=found, args=_QUIET)
        yield launched
        launched.close()
