import pytest

from asna.rules.vocabulary import FACTS
from tests.advice.support import run

RULE = """\
rules:
  - id: ours
    when: {moisture: {above: 16}}
    then: {warn: wedges}
    reason: {en: Let it dry., pt: Deixe secar.}
    source: Barbosa 4.2
    examples: {fires: {moisture: 18}, silent: {moisture: 12}}
"""


@pytest.mark.parametrize(
    ("command", "old", "new", "said"),
    [
        ("lint", "warn: wedges", "warn: wedge", "line 4: rules[0].then.warn"),
        ("lint", "Barbosa 4.2", "Smith 4", "line 6: rules[0].source"),
        ("test", "moisture: 18", "moisture: 14", "line 7: rules[0].examples.fires"),
    ],
)
def test_a_fault_in_an_office_rule_is_placed_and_exits_1(tmp_path, monkeypatch, command, old, new, said):
    monkeypatch.setenv("ASNA_ENGINE", "builtin")
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "ours.yaml").write_text(RULE.replace(old, new), encoding="utf-8")
    done = run("rules", command, "--knowledge", tmp_path)
    assert done.exit_code == 1
    assert f"ours.yaml, {said}" in done.output


def test_every_fact_is_listed():
    output = run("rules", "facts", "--lang", "pt").output
    assert [name for name in FACTS if f"  {name}: " not in output] == []
    assert "heritage: Valor patrimonial (none, valued, listed)" in output
