import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from asna.documents.json_text import parse_json
from asna.documents.source import decode
from asna.documents.yaml_text import dump_yaml, parse_yaml
from asna.errors import InputError

PORTUGUESE = "nota: Tração no talão, à face, 30°\nlocal: Sótão\n"
DATA = st.recursive(
    st.none() | st.booleans() | st.integers(-(10**9), 10**9) | st.floats(-1e12, 1e12) | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=5), inner, max_size=3),
    max_leaves=8,
)


def said(read, text):
    with pytest.raises(InputError) as refusal:
        read(text, "f")
    return str(refusal.value)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac-roman"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_is_decoded_as_it_was_saved(encoding, line_end):
    assert decode(PORTUGUESE.replace("\n", line_end).encode(encoding), "f") == PORTUGUESE


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a: 1\nb: ação".encode() + b"\xe7 x\n", "line 2: the text is in an unknown encoding"),
        ("a: стропило\n".encode("cp1251"), "save the file as UTF-8"),
        ("a: ação à".encode()[:-1], "cut short"),
        (b"\xef\xbb\xbf \r\n", "the file is empty"),
    ],
)
def test_text_that_cannot_be_decoded_is_not_guessed(content, message):
    assert message in said(decode, content)


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("{moisture: 14,5, a: 1}", {"moisture": "14,5", "a": 1}),
        ("{a: 1,234,567.5 mm, b: -0,5}", {"a": "1,234,567.5 mm", "b": "-0,5"}),
        ("{a: 14, 5}", {"a": 14, "5": None}),
        ("[8,10]", [8, 10]),
        ("{a: rot? seen at 10:30, b: 1,5}", {"a": "rot? seen at 10:30", "b": "1,5"}),
        ("[no, on, 1:30, 2024-03-01, !!str 12, ~, TRUE]", ["no", "on", "1:30", "2024-03-01", "12", None, True]),
        ("- &a {x: 1, y: 1}\n- {y: 2, <<: [{x: 3}, *a]}", [{"x": 1, "y": 1}, {"x": 3, "y": 2}]),
        ("a:\n\xa0\xa0b:\xa01\n---\n", {"a": {"b": 1}}),
    ],
)
def test_yaml_as_people_write_it(text, data):
    assert parse_yaml(text, "f").data == data


@pytest.mark.parametrize("read", [parse_yaml, parse_json])
def test_a_number_keeps_its_spelling(read):
    numbers = pickle.loads(pickle.dumps(read("[1.10, 1e3, 12]", "f"))).data
    assert (numbers, [str(number) for number in numbers]) == ([1.1, 1000, 12], ["1.10", "1e3", "12"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "a: 1\nb: {c: 1, c: 2}\na: 3",
            "line 2: b.c: this key is given twice; keep the one that you mean\nf, line 3: a",
        ),
        ("a:\n\tb: 1\nc: 2", "line 2: this is not valid YAML (found character that cannot start any token); indent"),
        ("a: 1\nb: {c: 1,\n  d: 2", "line 3: the file ends too soon: it seems to be cut short; close what was opened"),
        ("a: !!python/object:os.system x", "is not supported"),
        ("a: &a [*a]", "*a refers to nothing"),
        ("a: 1\n---\nb: 1", "line 2: a second document"),
        ("? [a]\n: 1", "a key must be a name"),
        ("a: {<<: 3}", "takes a mapping"),
        ("a: 1\nb: \x07", "line 2: there is a control character (U+0007)"),
    ],
)
def test_bad_yaml_is_refused_with_its_line(text, message):
    assert message in said(parse_yaml, text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"a": [{},\n{"b": 1,\n"b": 2}]}', "line 3: a[1].b: this key is given twice"),
        ('{"a": 1,\n"b": [1, 2', "line 2: the file ends too soon"),
        ('{"a": 14,5,\n"b": 1}', "no decimal comma"),
        ("asna: 1", "ending .yaml"),
    ],
)
def test_bad_json_is_refused_with_its_line(text, message):
    assert message in said(parse_json, text)


@pytest.mark.parametrize("read", [parse_yaml, parse_json])
def test_a_value_knows_its_line(read):
    locate = read('{"a": [\n"],{", {},\n{"b":\n 1,\n "c": 2}]}', "f").origin.locate
    paths = [("a", 0), ("a", 1), ("a", 2, "b"), ("a", 2, "c"), ("a", 2, "absent")]
    assert [locate(path).line for path in paths] == [2, 2, 3, 5, 3]


@given(DATA)
def test_what_is_written_reads_back(data):
    assert parse_yaml(dump_yaml({"k": data}), "f").data == {"k": data}
    assert parse_json(json.dumps(data), "f").data == data
