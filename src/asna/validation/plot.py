"""Each method's ratios on one logarithmic axis, in characters or as SVG."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import cycle
from math import ceil, floor, log2
from typing import NamedTuple
from xml.sax.saxutils import escape

from asna.text import Language, Text, number
from asna.validation.comparison import Score
from asna.validation.words import MEAN, RATIO, UNSAFE, method_label

_KEY = Text("Digits count the tests, and # is ten or more.", "Os algarismos contam os ensaios, e # são dez ou mais.")
_MODE_RIGHT = Text("filled: mode right", "cheio: modo certo")
_MODE_WRONG = Text("hollow: mode wrong", "vazio: modo errado")

_WIDTH, _LEFT, _RIGHT, _TOP, _ROW, _FOOT = 780, 180, 750, 44, 40, 84
_INK, _GRID, _RED, _PALE_RED = "#222", "#ddd", "#b3261e", "#fdecea"
# Told apart with any colour vision.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7")
# Near-equal ratios take turns at these heights in their row, so that none hides another.
_STAGGER = (0, -8, 8, -4, 4, -12, 12)


class _Axis(NamedTuple):
    """From one power of two to another, always with room below 1."""

    low: int
    high: int

    @classmethod
    def around(cls, scores: Sequence[Score]) -> "_Axis":
        powers = [log2(trial.ratio(score.method)) for score in scores for trial in score.trials]
        return cls(floor(min([-1, *powers])), ceil(max([1, *powers])))

    @property
    def ticks(self) -> list[float]:
        return [2.0**power for power in range(self.low, self.high + 1)]

    def share(self, ratio: float) -> float:
        return (log2(ratio) - self.low) / (self.high - self.low)


def text_plot(scores: Sequence[Score], language: Language, width: int) -> Iterator[str]:
    axis = _Axis.around(scores)
    labels = [method_label(score.method, language) for score in scores]
    margin = max(map(len, labels)) + 2
    span = width - margin - 4
    one = round(axis.share(1) * span)

    def column(ratio: float) -> int:
        """Never that of the line at 1, so that every test shows on its own side of it."""
        place = round(axis.share(ratio) * span)
        return min(place, one - 1) if ratio < 1 else max(place, one + 1)

    for label, score in zip(labels, scores, strict=True):
        cells = ["|" if place == one else "." for place in range(span + 1)]
        for place, count in Counter(column(trial.ratio(score.method)) for trial in score.trials).items():
            cells[place] = str(count) if count < 10 else "#"
        yield label.ljust(margin) + "".join(cells)
    scale = ""
    for tick in axis.ticks:
        scale = scale.ljust(margin + round(axis.share(tick) * span)) + number(tick, language)
    yield scale
    yield _KEY.render(language)


def svg_plot(scores: Sequence[Score], language: Language) -> str:
    axis, bottom = _Axis.around(scores), _TOP + _ROW * len(scores)
    sources = dict.fromkeys(trial.source for score in scores for trial in score.trials)
    colours = dict(zip(sources, cycle(_COLOURS)))
    height = bottom + _FOOT
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}"'
        f' role="img" lang="{language}" font-family="sans-serif" font-size="13" fill="{_INK}">',
        f"<title>{RATIO.render(language)}</title>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        _label(_LEFT, _TOP - 18, RATIO.render(language), ' font-size="16" font-weight="bold"'),
        *_grid(axis, bottom, language),
    ]
    for row, score in enumerate(scores):
        parts += _row(score, axis, _TOP + _ROW * (row + 0.5), colours, language)
    return "\n".join([*parts, *_legend(colours, height - 16, language), "</svg>\n"])


def _grid(axis: _Axis, bottom: float, language: Language) -> Iterator[str]:
    unsafe = _x(axis, 1) - _LEFT
    yield f'<rect x="{_LEFT}" y="{_TOP}" width="{unsafe:.1f}" height="{bottom - _TOP}" fill="{_PALE_RED}"/>'
    for tick in axis.ticks:
        yield _upright(_x(axis, tick), _TOP, bottom, _RED if tick == 1 else _GRID)
        yield _label(_x(axis, tick), bottom + 18, number(tick, language), ' text-anchor="middle"')
    yield _label(_LEFT, bottom + 38, UNSAFE.render(language), f' fill="{_RED}"')


def _row(score: Score, axis: _Axis, y: float, colours: dict[str, str], language: Language) -> Iterator[str]:
    method = score.method
    yield _label(_LEFT - 12, y + 4, method_label(method, language), ' text-anchor="end"')
    yield f'<path d="M{_LEFT} {y + _ROW / 2:.1f}H{_RIGHT}" stroke="{_GRID}"/>'
    for trial, offset in zip(sorted(score.trials, key=lambda trial: trial.ratio(method)), cycle(_STAGGER)):
        x = _x(axis, trial.ratio(method))
        yield _dot(x, y + offset, colours[trial.source], trial.mode_is_right(method), trial.specimen.id)
    yield _upright(_x(axis, score.mean), y - 15, y + 15, _INK, 2)


def _legend(colours: dict[str, str], y: float, language: Language) -> Iterator[str]:
    entries = [(source, colour, True) for source, colour in colours.items()]
    entries += [(_MODE_RIGHT.render(language), _INK, True), (_MODE_WRONG.render(language), _INK, False)]
    x = _LEFT
    for words, colour, filled in entries:
        yield _dot(x + 4, y - 4, colour, filled)
        yield _label(x + 14, y, words)
        x += 36 + 7 * len(words)
    yield _upright(x + 4, y - 13, y + 4, _INK, 2)
    yield _label(x + 14, y, MEAN.render(language))


def _x(axis: _Axis, ratio: float) -> float:
    return _LEFT + axis.share(ratio) * (_RIGHT - _LEFT)


def _label(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}"{attributes}>{escape(words)}</text>'


def _upright(x: float, top: float, bottom: float, colour: str, width: int = 1) -> str:
    return f'<path d="M{x:.1f} {top:.1f}V{bottom:.1f}" stroke="{colour}" stroke-width="{width}"/>'


def _dot(x: float, y: float, colour: str, filled: bool, name: str = "") -> str:
    title = f"<title>{escape(name)}</title>" if name else ""
    paint = f'fill="{colour if filled else "none"}" stroke="{colour}" stroke-width="1.4"'
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.2" {paint}>{title}</circle>'
