"""All in process: no test here opens a connection."""

import asyncio

import httpx2
import pytest
from starlette.testclient import TestClient

from asna import limits
from asna.web.app import create_app
from asna.web.guards import UPLOAD_BYTES, Lan
from tests.web.builders import ROOF

LAN = Lan("192.168.1.20", "the-token")
ADD = (ROOF + "add", {"name": "T2"})


@pytest.fixture
def phone(site):
    return TestClient(create_app(site, LAN), base_url="http://192.168.1.20:8000", client=("192.168.1.31", 50000))


@pytest.mark.parametrize("host", ["127.0.0.1:8000", "localhost:9000", "LOCALHOST", "[::1]:8000", "[::1]"])
def test_its_own_names_are_answered(client, host):
    assert client.get("/", headers={"host": host}).status_code == 200


@pytest.mark.parametrize(
    "host",
    [
        "example.org",
        "localhost.example.org:8000",
        "127.0.0.1:8000@example.org",
        "192.168.1.20:8000",
        "",
        "[",
        "localhost:99999",
    ],
)
@pytest.mark.parametrize("path", [ROOF, "/static/app.css", "/api/openapi.json"])
def test_a_foreign_host_gets_nothing(client, store, host, path):
    response = client.get(path, headers={"host": host})
    assert response.status_code == 421
    assert "T1" not in response.text


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://example.org"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:8001"},
        {"origin": "http://127.0.0.1:8000.example.org"},
        {"sec-fetch-site": "cross-site"},
        {"sec-fetch-site": "same-site", "origin": "http://127.0.0.1:8000"},
    ],
)
def test_a_post_from_another_site_changes_nothing(client, store, headers):
    assert client.post(ADD[0], data=ADD[1], headers=headers).status_code == 403
    assert client.post("/api/v1/recommend", json={"type": "beam"}, headers=headers).status_code == 403
    assert store.ids() == ("T1",)


def test_a_post_from_its_own_page_is_taken(client, store):
    client.post(ADD[0], data=ADD[1], headers={"origin": "http://127.0.0.1:8000", "sec-fetch-site": "same-origin"})
    assert store.ids() == ("T1", "T2")


def test_pages_load_nothing_from_elsewhere_and_cannot_be_framed(client):
    policy = client.get("/").headers["content-security-policy"]
    assert "default-src 'self'" in policy
    assert "frame-ancestors 'none'" in policy


@pytest.mark.parametrize("query", ["", "?token=", "?token=the-toke", "?token=ç"])
def test_a_phone_without_the_token_is_kept_out(phone, store, query):
    assert phone.get(ROOF + query).status_code == 401
    assert phone.post(ADD[0] + query, data=ADD[1], headers={"x-forwarded-for": "127.0.0.1"}).status_code == 401
    assert phone.get(ROOF, headers={"host": "localhost:8000"}).status_code == 401
    assert store.ids() == ("T1",)


def test_the_token_moves_into_a_cookie_that_scripts_cannot_read(phone, store):
    response = phone.get("/?token=the-token")
    assert "token" not in str(response.url)
    assert "httponly" in response.history[0].headers["set-cookie"].lower()
    assert phone.post(ADD[0], data=ADD[1], headers={"origin": "http://example.org"}).status_code == 403
    assert phone.post(ADD[0], data=ADD[1], headers={"origin": "http://192.168.1.20:8000"}).status_code == 200


def test_a_program_gives_the_token_as_a_bearer(phone):
    def status(token):
        headers = {"authorization": f"Bearer {token}"}
        return phone.post("/api/v1/recommend", json={"type": "beam"}, headers=headers).status_code

    assert (status("the-token"), status("another")) == (200, 401)


def test_the_computer_itself_needs_no_token(site):
    desk = TestClient(create_app(site, LAN), base_url="http://127.0.0.1:8000", client=("127.0.0.1", 50000))
    assert desk.get("/").status_code == 200


@pytest.mark.parametrize(
    ("path", "most"),
    [(ADD[0], limits.MEGABYTE), (ROOF + "photos?id=T1", UPLOAD_BYTES), ("/api/v1/assess", limits.TEXT_FILE_BYTES)],
)
def test_a_body_that_says_it_is_too_large_is_refused(client, store, path, most):
    assert client.post(path, content=b"x", headers={"content-length": str(most + 1)}).status_code == 413


def test_a_body_of_unstated_length_is_cut_off_at_the_limit(site, store):
    sent = 0

    async def endless():
        nonlocal sent
        while True:
            sent += 100_000
            yield b"x" * 100_000

    async def post():
        transport = httpx2.ASGITransport(create_app(site))
        async with httpx2.AsyncClient(transport=transport, base_url="http://127.0.0.1") as client:
            return await client.post("/api/v1/assess", content=endless())

    assert asyncio.run(post()).status_code == 413
    assert sent == limits.TEXT_FILE_BYTES + 100_000


@pytest.mark.parametrize("name", ["..%2Foutside.asna", "notes.txt", "%00.asna", ".hidden.asna"])
def test_only_the_listed_files_are_served(client, store, tmp_path, name):
    for other in ("notes.txt", ".hidden.asna"):
        (tmp_path / other).write_bytes(store.path.read_bytes())
    assert client.get(f"/projects/{name}/").status_code == 404
