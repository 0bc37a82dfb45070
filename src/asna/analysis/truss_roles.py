"""What each member and joint of a truss is called. Their ids are the same in every language."""

from asna.text import Text

_SINGLE = {
    "tie": Text("tie", "linha"),
    "post": Text("king post", "pendural"),
    "post-foot": Text("post foot", "pé do pendural"),
    "straining-beam": Text("straining beam", "nível"),
}
# Portuguese abbreviates the side, which spares it a gender and keeps it short on a drawing.
_SIDES = {"left": Text("left", "esq."), "right": Text("right", "dir.")}
_PAIRED = {
    "rafter": Text("{side} rafter", "perna {side}"),
    "strut": Text("{side} strut", "escora {side}"),
    "post": Text("{side} queen post", "pendural lateral {side}"),
    "heel": Text("{side} heel", "pé da perna {side}"),
    "head": Text("{side} rafter head", "topo da perna {side}"),
    "strut-head": Text("{side} strut head", "topo da escora {side}"),
    "strut-foot": Text("{side} strut foot", "pé da escora {side}"),
    "post-foot": Text("{side} post foot", "pé do pendural {side}"),
    "beam-end": Text("{side} beam end", "topo {side} do nível"),
}

ROLES = _SINGLE | {
    f"{name}-{side}": role.fill(side=word) for name, role in _PAIRED.items() for side, word in _SIDES.items()
}
