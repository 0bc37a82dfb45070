import pytest
from hypothesis import given
from hypothesis import strategies as st

from asna.knowledge.base import load_knowledge
from asna.validation import backing_of
from asna.validation.comparison import Score, Trial, compare
from asna.validation.laboratory import Campaign, Specimen
from asna.validation.plot import text_plot
from asna.validation.prediction import Prediction
from asna.validation.words import shown_ratio

# SA-1 by the default method: 0.6 × 4 × 80 × 150 / cos 30°.
SA_1 = 33.2554


def campaign_of(series, *results, **changes):
    specimens = tuple(Specimen(id=f"t{n}", load=load, mode=mode) for n, (load, mode) in enumerate(results))
    return Campaign(source="Soares", series=(series.model_copy(update={"specimens": specimens, **changes}),))


def test_the_default_method_overpredicts_no_published_test(comparison):
    default = comparison.scores[0]
    assert (default.method, len(default.trials), default.overpredicted) == ("ec5-draft", 28, ())
    assert [trial.specimen.id for trial in default.trials if not trial.mode_is_right()] == ["B6", "1-D-S2"]
    assert comparison.default_is_safe


def test_statistics_by_hand(series):
    results = (0.5 * SA_1, "heel-shear"), (2 * SA_1, None), (3.5 * SA_1, "heel-shear")
    found = compare([campaign_of(series["SA-1"], *results)], load_knowledge())
    score = found.scores[0]
    assert (score.least, score.mean, score.scatter) == pytest.approx((0.5, 2, 1.5 / 2), rel=1e-4)
    assert (score.modes_right, score.overpredicted, found.default_is_safe) == (2, ("t0",), False)


def test_one_test_has_no_scatter(series):
    assert compare([campaign_of(series["SP-C"], (60, None))], load_knowledge()).scores[0].scatter is None


def test_indicative_tests_are_predicted_but_not_counted(series):
    found = compare([campaign_of(series["mBS"], (1, None))], load_knowledge())
    assert (len(found.trials), found.scores, found.default_is_safe) == (1, (), False)


@given(ratios=st.lists(st.floats(0.05, 40), min_size=1, max_size=9), width=st.integers(60, 120))
def test_the_plot_and_the_table_keep_every_test_on_its_side_of_one(series, ratios, width):
    unit = {"dutch": Prediction(1, "heel-shear")}
    trials = tuple(Trial("Soares", series["SA-1"], Specimen(id="t", load=ratio, mode=None), unit) for ratio in ratios)
    row, scale, _ = text_plot([Score("dutch", trials, 1, 1, None, 0, ())], "en", width)
    below, above = (sum(int(cell) for cell in side if cell.isdigit()) for side in row.split("|"))
    assert (below, below + above) == (sum(ratio < 1 for ratio in ratios), len(ratios))
    assert max(len(row), len(scale)) <= width
    assert all((float(shown_ratio(ratio, "en")) < 1) == (ratio < 1) for ratio in ratios)


def test_backing_of_the_shipped_models():
    knowledge = load_knowledge()
    screws, strap = backing_of("heel-screws", knowledge), backing_of("heel-strap", knowledge)
    assert (screws.level, screws.sources) == ("indicative", ("Barbosa",))
    assert screws.caveat.render("en").count("5 to 17 %") == screws.caveat.render("pt").count("5 a 17 %") == 1
    assert (strap.level, strap.sources) == ("untested", ())
    assert "no laboratory tests" in strap.caveat.render("en")
    assert backing_of("prop", knowledge) is None


def test_a_counted_test_lifts_the_caveat(series):
    counted = campaign_of(series["B4-screwed"], (40, "screw-withdrawal"), indicative=None)
    assert backing_of("heel-screws", load_knowledge(), [counted]) == ("tested", ("Soares",), None)
