"""The transcription, held to figures that the publications print elsewhere."""

from math import radians, sin, tan
from statistics import fmean

import pytest

from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.resources import data_folder
from asna.validation.laboratory import load_campaigns, read_campaign


def test_every_published_test_is_there():
    def count(campaign, indicative):
        return sum(len(each.specimens) for each in campaign.series if bool(each.indicative) == indicative)

    counts = {campaign.source: (count(campaign, False), count(campaign, True)) for campaign in load_campaigns()}
    assert counts == {"Barbosa": (6, 3), "Soares": (22, 0), "Cruz and Santos": (0, 4)}


@pytest.mark.parametrize(
    ("name", "mean"), {"SA-1": 65.9, "SA-C": 61.9, "SP-C": 77.8, "D-S1": 103.2, "D-S2": 92.2, "D-C": 106.4}.items()
)
def test_soares_loads_give_the_means_of_table_4_8(series, name, mean):
    loads = [specimen.load for specimen in series[name].specimens if specimen.id != "1-D-S2"]
    assert fmean(loads) == pytest.approx(mean, abs=0.05)


@pytest.mark.parametrize(("name", "l_2"), {"D-S1": 153, "D-S2": 84, "D-C": 263}.items())
def test_soares_rafters_give_the_tooth_distances_of_table_3_9(series, name, l_2):
    cut, beta = series[name].element.geometry, radians(30)
    between = cut.rafter_depth / sin(beta) - cut.rear_notch_depth / tan(beta) - cut.notch_depth * tan(beta / 2)
    assert between == pytest.approx(l_2, abs=0.5)


def test_barbosa_loads_round_to_those_of_table_13(series):
    loads = [series[f"B{number}"].specimens[0].load for number in range(1, 7)]
    assert loads == pytest.approx([42.5, 42.7, 41.9, 44.5, 39.8, 48.1], abs=0.051)


@pytest.mark.parametrize(("name", "loss"), {"B1": 0.17, "B4": 0.15, "B5": 0.05}.items())
def test_a_screwed_joint_is_the_first_one_less_the_published_loss(series, name, loss):
    new, screwed = series[name], series[f"{name}-screwed"]
    assert screwed.element.geometry == new.element.geometry
    assert screwed.specimens[0].load == pytest.approx(new.specimens[0].load * (1 - loss), abs=0.051)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("source: Soares", "source: Nobody"),
        ("results_in: Soares Table 4.2", "results_in: Table 4.2"),
        ("66.03, mode: heel-shear", "66.03, mode: heel-sheer"),
        ("load: 66.03", "load: 0"),
        ("heel_length: 150}", "heel_length: 150, span: 4000}"),
    ],
)
def test_a_slip_in_the_data_is_refused_at_its_line(tmp_path, right, wrong):
    text = (data_folder("knowledge") / "laboratory" / "soares.yaml").read_text(encoding="utf-8")
    path = tmp_path / "tests.yaml"
    path.write_text(text.replace(right, wrong, 1), encoding="utf-8")
    with pytest.raises(InputError) as raised:
        read_campaign(path, load_knowledge())
    assert [problem.line for problem in raised.value.problems] == [text[: text.index(right)].count("\n") + 1]
