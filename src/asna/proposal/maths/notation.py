"""The shapes that notation is made of, and how wide they print."""

from dataclasses import dataclass
from functools import lru_cache
from math import isfinite

from asna.text import Language

THIN_SPACE = "\u202f"

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
    "chi psi omega"
)
_SMALL = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
# Subscripts that are plain words. Those of the Eurocodes, such as net and mean, are the same in every language.
_IN_PORTUGUESE = {
    "end": "topo",
    "holes": "furos",
    "joint": "lig",
    "lap": "sobr",
    "members": "peças",
    "planes": "planos",
    "rods": "varões",
    "rope": "corda",
    "rows": "fiadas",
    "slack": "folga",
    "sum": "soma",
    "thick": "esp",
    "thin": "fina",
}
_PLAIN_EXPONENTS = range(-3, 6)
# A line of working mostly repeats the symbols and values of the lines before it.
_REMEMBERED = 1024


@dataclass(frozen=True, slots=True)
class Name:
    letter: str
    subscript: str = ""

    def spelled(self, language: Language) -> str:
        """The subscript."""
        if language == "en":
            return self.subscript
        return ",".join(_IN_PORTUGUESE.get(part, part) for part in self.subscript.split(","))


@dataclass(frozen=True, slots=True)
class Digits:
    """An unsigned number as it is printed, with a point for its decimal mark."""

    text: str
    degrees: bool = False

    def spelled(self, language: Language) -> str:
        return (self.text.replace(".", ",") if language == "pt" else self.text) + "°" * self.degrees


@dataclass(frozen=True, slots=True)
class Sign:
    text: str


@dataclass(frozen=True, slots=True)
class Word:
    """The name of a function, or a unit."""

    text: str


@dataclass(frozen=True, slots=True)
class Space:
    pass


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Row"
    below: "Row"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Shape"
    exponent: "Row"


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Row"


@dataclass(frozen=True, slots=True)
class Fence:
    inside: "Row"
    marks: str = "()"


Shape = Name | Digits | Sign | Word | Space | Fraction | Power | Root | Fence
Row = tuple[Shape, ...]

MINUS = Sign("−")


@lru_cache(_REMEMBERED)
def name(symbol: str) -> Name:
    """`f_c_alpha_d` is f with the subscript c,α,d."""
    letter, *subscripts = filter(None, symbol.split("_"))
    # The subscript of c_pi, the internal pressure coefficient, is two Latin letters.
    return Name(_GREEK.get(letter, letter), ",".join(s if s == "pi" else _GREEK.get(s, s) for s in subscripts))


@lru_cache(_REMEMBERED)
def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


@lru_cache(_REMEMBERED)
def figure(value: float, digits: int, degrees: bool = False) -> Row:
    """A number to so many significant digits, with a power of ten where it would be long."""
    if value < 0:
        return (MINUS, *figure(-value, digits, degrees))
    if not isfinite(value):
        return (Digits("∞"),)
    mantissa, _, power = f"{abs(value):.{digits - 1}e}".partition("e")
    if (exponent := int(power)) not in _PLAIN_EXPONENTS and not degrees:
        return Digits(_trimmed(mantissa)), Sign("×"), Power(Digits("10"), figure(exponent, 3))
    grouping = "," if exponent > 3 else ""
    text = f"{rounded(abs(value), digits):{grouping}.{max(digits - 1 - exponent, 0)}f}"
    return (Digits(_trimmed(text).replace(",", THIN_SPACE), degrees),)


def width(row: Row) -> float:
    """An estimate in ems, a little on the wide side, from which lines are broken before any font is at hand."""
    return sum(map(_width, row))


def _width(shape: Shape) -> float:
    match shape:  # Patterns that capture would take three times as long.
        case Sign():
            return 0.75 if shape.text in "·;" else 1.35
        case Digits():
            return 0.5 * (len(shape.text) + shape.degrees) - 0.22 * ("." in shape.text)
        case Name():
            return 0.7 * len(shape.letter) + 0.38 * len(shape.subscript)
        case Word():
            return 0.6 * len(shape.text)
        case Fraction():
            return max(width(shape.above), width(shape.below)) + 0.3
        case Power():
            return _width(shape.base) + 0.75 * width(shape.exponent)
        case Root() | Fence():
            return width(shape.inside) + 1.2
    return 0.2


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
