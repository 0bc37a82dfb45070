"""What each member and joint of a truss is called. Their ids are the same in every language."""

from asna.text import Text

_SINGLE = {
    "tie": Text("tie", "linha"),
    "post": Text("king post", "pendural"),
    "post-foot": Text("foot of the post", "pé do pendural"),
    "straining-beam": Text("straining beam", "nível"),
}
# Portuguese abbreviates the side, which spares it a gender and keeps it short on a drawing.
_SIDES = {"left": Text("left", "esq."), "right": Text("right", "dir.")}
_PAIRED = {
    "rafter": Text("{side} rafter", "perna {side}"),
    "strut": Text("{side} strut", "escora {side}"),
    "post": Text("{side} queen post", "pendural lateral {side}"),
    "heel": Text("{side} heel", "pé da perna {side}"),
    "head": Text("head of the {side} rafter", "topo da perna {side}"),
    "strut-head": Text("head of the {side} strut", "topo da escora {side}"),
    "strut-foot": Text("foot of the {side} strut", "pé da escora {side}"),
    "post-foot": Text("foot of the {side} post", "pé do pendural {side}"),
    "beam-end": Text("{side} end of the beam", "topo {side} do nível"),
}

ROLES = _SINGLE | {
    f"{name}-{side}": role.fill(side=word) for name, role in _PAIRED.items() for side, word in _SIDES.items()
}
