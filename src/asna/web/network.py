"""The sockets that the app listens on, and the address that a phone needs."""

import os
import secrets
import socket
from ipaddress import IPv4Address

from asna.errors import InputError, Problem
from asna.text import Text
from asna.web.guards import LOOPBACK, Lan

# Reserved for documentation by RFC 5737, so it belongs to nobody.
_ELSEWHERE = ("192.0.2.1", 9)

_NO_NETWORK = Text("this computer is on no local network", "este computador não está numa rede local")
_JOIN = Text(
    "join the phone's hotspot or its Wi-Fi, or give the computer's address with --address",
    "ligue-o ao ponto de acesso ou à rede Wi-Fi do telemóvel, ou indique o endereço do computador com --address",
)
_NOT_LOCAL = Text('"{address}" is not an address on a local network', '"{address}" não é um endereço de rede local')
_GIVE_LOCAL = Text(
    "give this computer's own, such as --address 192.168.1.20",
    "indique o deste computador, por exemplo --address 192.168.1.20",
)
_CANNOT_LISTEN = Text(
    "cannot listen on {address}:{port} ({cause})", "não é possível escutar em {address}:{port} ({cause})"
)
_OTHER_PORT = Text(
    "check the address, or choose another port with --port", "verifique o endereço, ou escolha outra porta com --port"
)


def lan_access(address: str | None = None) -> Lan:
    """A new token, for the given address or else for this computer's own. A public address is refused."""
    address = address or routed_address()
    try:
        parsed = IPv4Address(address)
    except ValueError:
        parsed = None
    if not parsed or parsed.is_global or parsed.is_unspecified or parsed.is_multicast:
        raise InputError(Problem(_NOT_LOCAL.fill(address=address), _GIVE_LOCAL, field="--lan"))
    return Lan(str(parsed), secrets.token_urlsafe(16))


def routed_address() -> str:
    """Connecting a datagram socket only looks up the route: no packet is sent, and no name is resolved."""
    try:
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
            probe.connect(_ELSEWHERE)
            return str(probe.getsockname()[0])
    except OSError:
        raise InputError(Problem(_NO_NETWORK, _JOIN, field="--lan")) from None


def listening(port: int, lan: Lan | None) -> list[socket.socket]:
    """On loopback and on the one local address, never on every interface. Port 0 takes any that is free."""
    sockets: list[socket.socket] = []
    for address in dict.fromkeys([LOOPBACK, lan.address if lan else LOOPBACK]):
        try:
            sockets.append(socket.create_server((address, port)))
        except OSError as error:
            for opened in sockets:
                opened.close()
            cause = os.strerror(error.errno) if error.errno else str(error)
            raise InputError(
                Problem(_CANNOT_LISTEN.fill(address=address, port=port, cause=cause), _OTHER_PORT)
            ) from None
        port = sockets[0].getsockname()[1]
    return sockets
