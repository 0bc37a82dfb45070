import io
import json
import os
import re
import subprocess
import sys

import docx
import openpyxl
import pytest
from pypdf import PdfReader

from asna.proposal import render_proposal
from tests.proposal.reading import WORD, heel, html_of, pdf_pages, text_of, weak_heel, word_body
from tests.support import survey_of

MARKUP = [
    "<b>x</b>&amp;",
    '#panic("x") $a_b$',
    '*x* _y_ @z `q` \\" ]',
    "</w:t> {0} {{x}}",
    "=1+1 // x_y --",
    "<script>1</script>",
]


@pytest.fixture(scope="module")
def marked_up():
    project = dict(zip(("name", "address", "client", "reference", "engineer", "date"), MARKUP, strict=True))
    elements = [
        weak_heel(name, location=name, notes=name, species=name, forces=[{"name": name, "compression": 28 + n / 10}])
        for n, name in enumerate(MARKUP)
    ]
    return survey_of(*elements, project=project)


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def read_html(content):
    assert b"<script" not in content
    return text_of(content.decode())


READERS = {
    "html": read_html,
    "pdf": lambda content: "".join(pdf_pages(content)),
    "docx": lambda content: "".join(text.text or "" for text in word_body(content).iter(f"{WORD}t")),
}


@pytest.mark.parametrize("format", READERS)
def test_names_full_of_markup_stay_text(marked_up, format):
    text = squeezed(READERS[format](render_proposal(marked_up, format, brief=True)))
    # In the basis, on the owner's page, in the results, and as a heading, a place, a species, a case and a note.
    assert [name for name in MARKUP if text.count(squeezed(name)) < 8] == []


def test_no_cell_of_the_workbook_is_a_formula():
    content = render_proposal(survey_of(weak_heel("a"), project={"name": "=1+1"}), "xlsx")
    first = openpyxl.load_workbook(io.BytesIO(content)).active["A1"]
    assert (first.value, first.data_type) == ("=1+1", "s")


@pytest.mark.parametrize("format", READERS)
def test_control_characters_and_very_long_names_do_no_harm(format):
    survey = survey_of(heel("x" * 400, notes="bell\x07 \u202eturned\nnext"), project={"name": "y" * 400})
    text = READERS[format](render_proposal(survey, format, brief=True))
    assert "x" * 400 in squeezed(text)
    assert "\x07" not in text
    assert "\u202e" not in text


def test_the_html_needs_nothing_from_outside_and_its_links_lead_somewhere():
    html = html_of(weak_heel("a"), heel("b"))
    targets = re.findall(r'(?:href|src)="([^"]*)"', html)
    anchors = {f"#{id}" for id in re.findall(r' id="([^"]+)"', html)}
    assert {target for target in targets if not target.startswith("data:")} <= anchors
    assert "url(" not in html


def test_word_knows_every_style_that_is_used():
    content = render_proposal(survey_of(weak_heel("a")), "docx")
    defined = {style.style_id for style in docx.Document(io.BytesIO(content)).styles}
    assert {style.get(f"{WORD}val") for style in word_body(content).iter(f"{WORD}pStyle")} <= defined


def test_portuguese_leaves_no_english_and_no_decimal_point():
    text = text_of(
        html_of(weak_heel("a"), heel("b", observations=None), language="pt", methods=True).split("<main>")[1]
    )
    assert not re.findall(r"\b(?:the|and|of|with|is|not|Table|Annex)\b", text)
    assert "1,24" in text
    assert not re.findall(r"\d\.\d+\s?(?:mm|kN|MPa|kg)", text)


def test_the_same_survey_gives_the_same_pdf_in_any_process(tmp_path):
    script = "import sys; from asna.cli import main; main()"
    (tmp_path / "s.json").write_text(json.dumps({"asna": 1, "elements": [weak_heel("a"), heel("b")]}))
    for seed, zone in (("1", "UTC"), ("2", "Asia/Tokyo")):
        arguments = ["propose", tmp_path / "s.json", "-o", tmp_path / f"{seed}.pdf"]
        environment = {**os.environ, "PYTHONHASHSEED": seed, "TZ": zone}
        subprocess.run([sys.executable, "-c", script, *arguments], env=environment, check=True, capture_output=True)
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()


def test_a_cell_taller_than_a_page_is_not_cut_off():
    ids = [f"north-aisle-heel-{number}" for number in range(150)]
    survey = survey_of(*(heel(id, observations=None, geometry={"heel_length": None}) for id in ids), heel("seen"))
    heights = []

    def note(text, matrix, text_matrix, font, size):
        if "heel-" in text:
            heights.append(text_matrix[5] * matrix[3] + matrix[5])

    for page in PdfReader(io.BytesIO(render_proposal(survey, "pdf", brief=True))).pages:
        page.extract_text(visitor_text=note)
    assert min(heights) > 55  # The bottom margin, in points.
