import copy

import pytest

from asna.errors import Refusal
from asna.survey.model import Survey
from asna.survey.paths import flattened, is_path, leaf_at, leaves, value_at, with_value
from asna.survey.reinforcement import FORMS

WRITTEN = {"timber": "C24", "forces": {"compression": 3}, "layers": [{"material": {"class": "C18", "rho_k": 300}}]}


def test_a_leaf_has_its_label_unit_and_range():
    leaf = leaf_at("layers.1.thickness")
    assert (leaf.full_label.render("pt"), leaf.reader.unit, leaf.many) == ("Camadas 2: Espessura", "mm", False)
    assert leaf_at("observations.symptoms").many
    assert leaf_at("observations.decay_depth").reader.unit == "mm"
    assert leaf_at("defaults.timber", root=Survey).reader.kind == "timber"
    assert [leaf_at("reinforcement.angle", name).reader.low for name in ("heel-strap", "heel-screws")] == [0, 30]


def test_groups_are_paths_but_not_leaves():
    assert [(is_path(path), leaf_at(path)) for path in ("forces", "layers.0", "geometry")] == [(True, None)] * 3
    assert not any(map(is_path, ("layers.3.thickness", "layers.thickness", "forces.-1.shear", "id.x", "")))
    with pytest.raises(Refusal, match=r"did you mean geometry\.width"):
        with_value({}, "geometry.widht", 1)


@pytest.mark.parametrize(
    ("path", "value", "key", "expected"),
    [
        ("timber.f_v_k", 2, "timber", {"class": "C24", "f_v_k": 2}),
        ("layers.0.material", "C30", "layers", [{"material": {"class": "C30", "rho_k": 300}}]),
        ("forces.1.tension", 2, "forces", [{"compression": 3}, {"tension": 2}]),
        ("forces.compression", None, "forces", None),
        ("observations.symptoms", [], "observations", {"symptoms": []}),
        ("layers.2.thickness", None, "layers", WRITTEN["layers"]),
    ],
)
def test_a_value_is_set_in_a_copy(path, value, key, expected):
    data = copy.deepcopy(WRITTEN)
    changed = with_value(data, path, value)
    assert (changed.get(key), value_at(changed, path), data) == (expected, value, WRITTEN)


@pytest.mark.parametrize("technique", FORMS)
def test_every_leaf_is_found_again_under_its_own_path(technique):
    for leaf in leaves(technique):
        if not leaf.path.startswith(("layers.1", "layers.2")):
            assert flattened(with_value({}, leaf.path, 7)) == {leaf.path: 7}
