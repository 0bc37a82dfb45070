"""Words that the table and both plots share."""

from asna.checks.step.methods import DEFAULT_METHOD
from asna.text import Language, Text, number

RATIO = Text("Test load over characteristic prediction", "Carga de ensaio sobre a previsão característica")
MEAN = Text("mean", "média")
UNSAFE = Text("below 1, the method overpredicts", "abaixo de 1, o método sobrestima")
_DEFAULT = Text("{method} (default)", "{method} (por omissão)")


def method_label(method: str, language: Language) -> str:
    return _DEFAULT.fill(method=method).render(language) if method == DEFAULT_METHOD else method


def shown_ratio(ratio: float, language: Language) -> str:
    """To two places, but an overprediction never rounds up to 1.00."""
    return number(min(ratio, 0.99) if ratio < 1 else ratio, language, decimals=2)
