import re
from pathlib import Path

import openpyxl
import pytest

from asna.errors import InputError
from asna.files import load_survey
from asna.files.sheets.blank import write_blank_workbook
from asna.files.sheets.choices import choices
from asna.files.sheets.columns import Column, column_for
from asna.files.sheets.values import value_of
from asna.knowledge.base import load_knowledge
from asna.survey.model import as_data
from asna.survey.paths import leaves

KNOWLEDGE = load_knowledge()
FROM_EXCEL = """Levantamento da cobertura;;;;;;;;
;;;;;;;;
Elemento;Tipo;Largura (cm);Vão;Esforço transverso [N];Sintomas;Humidade;Ligadores: Classe do aço;# visto
;;;m;;;%;;
V1;viga;12,5;4,2;1.500,0;nenhum;14,5;;sim
;;;;;;;;
V2;Viga;140 mm;?;-;;n/a;;
L1;fastened-joint;;;;rust, Heel Crack;;8,8;
Total;;26,5;4,2;;;;;
"""


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "s.csv").write_bytes(text.encode(encoding))
        return as_data(load_survey(tmp_path / "s.csv", KNOWLEDGE))

    return read


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16"])
def test_a_sheet_as_a_portuguese_excel_saves_it(read, encoding):
    assert read(FROM_EXCEL, encoding)["elements"] == [
        {
            "id": "V1",
            "type": "beam",
            "geometry": {"width": 125, "span": 4200},
            "forces": {"shear": 1.5},
            "observations": {"symptoms": [], "moisture": 14.5},
        },
        {"id": "V2", "type": "beam", "geometry": {"width": 140}, "unseen": ["geometry.span"]},
        {
            "id": "L1",
            "type": "fastened-joint",
            "fasteners": {"grade": "8.8"},
            "observations": {"symptoms": ["rust", "heel-crack"]},
        },
    ]


@pytest.mark.parametrize(
    ("header", "path", "unit"),
    [
        ("WIDTH", "geometry.width", ""),
        ("heel_length_cm", "geometry.heel_length", "cm"),
        ("comprimento talao, em cm", "geometry.heel_length", "cm"),
        ("Geometry.Tie_Depth", "geometry.tie_depth", ""),
        ("Camadas 2: Espessura", "layers.1.thickness", ""),
        ("layers[1].thickness", "layers.1.thickness", ""),
        ("forces.0.moment_y (kN·m)", "forces.moment_y", "kN·m"),
        ("Esforços 2: Tração", "forces.1.tension", ""),
        ("timber.class", "timber", ""),
        ("grade", "fasteners.grade", ""),
    ],
)
def test_a_header_is_a_path_a_key_or_a_label(header, path, unit):
    column = column_for(header)
    assert (column.path, column.unit) == (path, unit)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id;tension\nA;1.250\n", 'cell B2: forces.tension: "1.250" could be 1.25 or 1250'),
        ("id\ttension\nA\t1,250\n", 'cell B2: forces.tension: "1,250" could be 1.25 or 1250'),
        ("id,tension\nA,n/a\n", 'cell B2: forces.tension: "n/a" could mean none, or not known'),
        ("id,symptoms\nA,-\n", 'cell B2: observations.symptoms: "-" could mean none'),
        ("id,diameter\nA,12\n", "name it fasteners.diameter or geometry.diameter"),
        ("id,widht\nA,120\n", 'cell B1: the column "widht" is unknown; did you mean geometry.width?'),
        ("id,width (kN)\nA,120\n", 'cell B1: "kN" is not a unit'),
        ("id,width,Largura\nA,120,130\n", "cell C1: this column is the same field as B1"),
        ("id,moisture\nA,14,5\n", "cell C2: this value has no header"),
        ("id,moisture,tension\nA,14,5,\nB,12,3\n", "cell D2: this row has more cells than the header"),
        ("id,decay_depth,decay_depth.top\nA,30,5\n", "cell B2: observations.decay_depth: this value is also given"),
        ("type,width,span\nbeam,120,4000\n", 'no column "id"'),
        ("id,type,span\nA,beam,4000\n,beam,5\n", "cell A3: elements[1].id: this is missing"),
        ("id,tension,forces.2.tension\nA,,-3\n", "cell C2: elements[0].forces[0].tension: -3 kN is not plausible"),
        ("setting,value\ndefaults.timber,C99\n", "cell B2: defaults.timber"),
        ("setting,value\ndefaults.timbre,C24\n", "did you mean defaults.timber?"),
        ("setting,value\nstructures.3.id,x\n", "number the items of a list from 0"),
        ("setting,value\nasna,2\n", "newer asna"),
        ("apples,pears\n1,2\n", "no row of this file is the header"),
    ],
)
def test_a_doubtful_cell_is_named(read, text, message):
    with pytest.raises(InputError) as refusal:
        read(text)
    assert message in str(refusal.value)


def test_a_load_case_that_a_row_leaves_empty_is_not_a_case(read):
    assert read("id,tension,forces.1.shear\nA,,3\n")["elements"][0]["forces"] == {"shear": 3}


@pytest.mark.parametrize("language", ["en", "pt"])
def test_each_entry_of_a_drop_down_list_is_a_different_valid_value(language):
    for leaf in leaves():
        entries = choices(leaf, KNOWLEDGE, language)
        values = [value_of(entry, Column(leaf.path, leaf), None) for entry in entries]
        read = {leaf.reader.read(value[0] if leaf.many else value, KNOWLEDGE) for value in values if value != []}
        assert len(read) == len(entries) - ([] in values), leaf.path


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_blank_workbook_is_filled_in_and_read(tmp_path, language):
    path = tmp_path / "site.xlsx"
    write_blank_workbook(path, KNOWLEDGE, language)
    assert load_survey(path, KNOWLEDGE).elements == ()

    book = openpyxl.load_workbook(path)
    for number, sheet in enumerate(book.worksheets[:4]):
        (guide,) = (guide for guide in sheet.data_validations.dataValidation if "B3" in guide.sqref)
        lists, cells = guide.formula1.split("!")
        sheet["A3"], sheet["B3"] = number, book[lists][cells][0][0].value
    (timber,) = (row for row in book.worksheets[4] if row[2].value == "defaults.timber")
    timber[1].value = "C18"
    book.save(path)
    survey = load_survey(path, KNOWLEDGE)
    families = zip(survey.elements, ("step-joint", "joint", "fastened-joint", "member"), strict=True)
    assert all(family in KNOWLEDGE.lineage(element.type) for element, family in families)
    assert survey.defaults.timber.grade == "C18"


def test_the_tables_in_the_manual_are_surveys(read):
    page = (Path(__file__).parents[2] / "docs" / "files.md").read_text("utf-8")
    elements, settings = (read(table) for table in re.findall(r"```csv\n(.*?)```", page, re.DOTALL))
    assert elements["elements"][0]["geometry"] == {"width": 125, "span": 4200}
    assert settings["defaults"] == {"timber": "C24"}


def test_the_words_of_the_interviews_buttons_are_understood(read):
    assert read("id;Sintomas;Largura\nV1;Sem danos;Não é possível ver\n")["elements"] == [
        {"id": "V1", "observations": {"symptoms": []}, "unseen": ["geometry.width"]}
    ]
