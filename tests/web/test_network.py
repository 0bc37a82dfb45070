"""`--lan` by its parts. The address lookup is always a stand-in, and only loopback is ever bound."""

import socket
from unittest.mock import MagicMock, Mock, call

import pytest
import segno
import typer
import uvicorn
from starlette.testclient import TestClient
from typer.testing import CliRunner

from asna.cli import serve
from asna.errors import InputError
from asna.web import network
from asna.web.guards import Lan


@pytest.fixture
def probe(monkeypatch):
    """Stands in for `socket.socket` in the module under test."""
    made = MagicMock()
    made.return_value.__enter__.return_value.getsockname.return_value = ("192.168.1.20", 40000)
    monkeypatch.setattr(network, "socket", Mock(socket=made, AF_INET=socket.AF_INET, SOCK_DGRAM=socket.SOCK_DGRAM))
    return made


def test_the_address_is_found_with_a_datagram_socket_that_sends_nothing(probe):
    assert network.lan_access().address == "192.168.1.20"
    assert probe.call_args == call(socket.AF_INET, socket.SOCK_DGRAM)
    assert [name for name, _, _ in probe.return_value.__enter__.return_value.method_calls] == ["connect", "getsockname"]


def test_with_no_network_it_says_how_to_get_one(probe):
    probe.return_value.__enter__.return_value.connect.side_effect = OSError
    with pytest.raises(InputError, match="hotspot"):
        network.lan_access()


def test_each_start_has_a_long_token_of_its_own():
    first, second = (network.lan_access("10.0.0.5").token for _ in range(2))
    assert first != second
    assert len(first) * 6 >= 128


@pytest.mark.parametrize("address", ["0.0.0.0", "1.2.3.4", "laptop.local", "224.0.0.1"])
def test_only_a_local_address_is_taken(address):
    with pytest.raises(InputError, match="not an address on a local network"):
        network.lan_access(address)


@pytest.mark.parametrize(("lan", "bound"), [(None, ["127.0.0.1"]), (Lan("10.0.0.5", "t"), ["127.0.0.1", "10.0.0.5"])])
def test_it_listens_on_loopback_and_on_nothing_else_but_the_lan_address(monkeypatch, lan, bound):
    create = Mock(return_value=Mock(getsockname=lambda: ("127.0.0.1", 8000)))
    monkeypatch.setattr(network, "socket", Mock(create_server=create))
    network.listening(8000, lan)
    assert create.call_args_list == [call((address, 8000)) for address in bound]


def test_a_port_in_use_is_refused_by_name():
    (taken,) = network.listening(0, None)
    with taken, pytest.raises(InputError, match="--port"):
        network.listening(taken.getsockname()[1], None)


def test_the_qr_code_carries_the_token_that_the_guards_want(monkeypatch, tmp_path):
    served, coded, make_qr = [], [], segno.make_qr
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(network, "routed_address", lambda: "192.168.1.20")
    monkeypatch.setattr(network, "listening", lambda port, lan: [Mock(getsockname=lambda: ("127.0.0.1", port))])
    monkeypatch.setattr(uvicorn.Server, "run", lambda server, sockets: served.append(server.config))
    monkeypatch.setattr(segno, "make_qr", lambda content: coded.append(content) or make_qr(content))
    app = typer.Typer()
    serve.register(app)

    printed = CliRunner().invoke(app, ["--lan"], catch_exceptions=False).output

    assert "█" in printed
    assert coded[0].startswith("http://192.168.1.20:8000/?token=")
    assert not served[0].proxy_headers
    phone = TestClient(served[0].app, client=("192.168.1.31", 50000))
    assert [phone.get(url).status_code for url in ("http://192.168.1.20:8000/", coded[0])] == [401, 200]
