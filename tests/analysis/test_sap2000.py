"""SAP2000's table of frame forces, as people save it."""

import pytest
from openpyxl import Workbook
from pytest import approx

from asna.analysis import analyse
from asna.errors import InputError
from asna.files import load_survey
from asna.knowledge.base import load_knowledge
from asna.survey.model import as_data
from tests.analysis.builders import printed

TABLE = """\
TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
7,0,DEAD,LinStatic,,-99,0,0,0,0,0,7-1,0
7,0,ULS1,Combination,,-20.125,-6.164,0,0,0,0,7-1,0
7,2.5,ULS1,Combination,,-18.125,0,0,0,0.101,6.959,7-1,2.5
7,5,ULS1,Combination,,-16.125,6.164,0,0,0,0,7-1,5
7,0,ULS2,Combination,,3.674,1.250,0,0.300,0,0,7-1,0
7,5,ULS2,Combination,,3.674,1.250,0,0.300,0,-1.500,7-1,5
"""
SURVEY = """\
asna: 1
structures:
  - id: model
    type: sap2000
    file: {file}
    cases:
      - {{names: ULS1, load_duration: medium}}
      - {{names: [ULS2], load_duration: short}}
    ignore: [DEAD]
    elements:
      - {{id: rafter, frames: 7}}
      - {{id: heel, frames: [7], end: start}}
elements:
  - {{id: rafter, type: rafter}}
  - {{id: heel, type: single-step}}
"""
MEDIUM, SHORT = {"name": "ULS1 [7]", "load_duration": "medium"}, {"name": "ULS2 [7]", "load_duration": "short"}


def imported(folder, table=TABLE, file="forces.csv", survey=SURVEY):
    if table is not None:
        (folder / file).write_bytes(table if isinstance(table, bytes) else table.encode())
    (folder / "survey.yaml").write_text(survey.format(file=file))
    return analyse(load_survey(folder / "survey.yaml", load_knowledge()), load_knowledge())


def forces(analysis):
    return [[as_data(case) for case in element.forces] for element in analysis.elements]


def test_members_keep_concurrent_forces_and_joints_no_moment(tmp_path):
    analysis = imported(tmp_path)
    rafter, heel = forces(analysis)
    assert len(rafter) == 3
    assert {**MEDIUM, "compression": 18.12, "moment_y": 6.96, "moment_z": 0.1} in rafter
    assert {**MEDIUM, "compression": 20.12, "shear": 6.16} in rafter
    assert {**SHORT, "tension": 3.67, "shear": 1.25, "moment_y": 1.5, "torsion": 0.3} in rafter
    assert heel == [{**MEDIUM, "compression": 20.12, "shear": 6.16}, {**SHORT, "tension": 3.67, "shear": 1.25}]
    assert "rafter carries up to 0.3 kNm of torsion, which was not checked" in printed(analysis.structures[0])
    assert "left out: DEAD" in printed(analysis.structures[0])


@pytest.mark.parametrize(
    ("file", "table"),
    [
        ("pasted.txt", TABLE.replace(",", "\t")),
        ("pasted.txt", TABLE.replace(",", "\t").replace(".", ",").encode("utf-16")),
        ("forces.csv", TABLE.replace(",", ";").replace(".", ",").replace("\n", "\r\n")),
        ("forces.csv", TABLE.partition("\n")[2]),
        ("forces.csv", TABLE + "TABLE:  Joint Reactions\nJoint,OutputCase,F3\nText,Text,KN\n1,ULS1,5\n"),
    ],
    ids=["tabs", "utf-16", "semicolons", "no title", "another table"],
)
def test_the_same_table_saved_otherwise(tmp_path, file, table):
    assert forces(imported(tmp_path, table, file)) == forces(imported(tmp_path))


def test_a_workbook_with_other_sheets(tmp_path):
    book = Workbook()
    book.active.append(["Frame", "AnalSect"])
    sheet = book.create_sheet("Element Forces - Frames")
    for line in TABLE.splitlines():
        sheet.append([float(cell) if cell.lstrip("-").replace(".", "").isdigit() else cell for cell in line.split(",")])
    book.save(tmp_path / "forces.xlsx")
    assert forces(imported(tmp_path, None, "forces.xlsx")) == forces(imported(tmp_path))


def test_units(tmp_path):
    rafter = imported(tmp_path, TABLE.replace("KN-m", "Kip-ft").replace("KN", "Tonf")).elements[0]
    assert max(case.compression or 0 for case in rafter.forces) == approx(20.125 * 9.80665, abs=0.01)
    assert max(case.moment_y or 0 for case in rafter.forces) == approx(6.959 * 1.35582, abs=0.01)


def test_an_envelope_joins_its_least_axial_force_to_its_greatest_moment(tmp_path):
    rows = "7,2,ULS1,Combination,Max,-5,0,0,0,0,30,7-1,2\n7,2,ULS1,Combination,Min,-50,0,0,0,0,2,7-1,2\n"
    assert {**MEDIUM, "compression": 50, "moment_y": 30} in forces(imported(tmp_path, TABLE + rows))[0]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("6.959", "#REF!", 'forces.csv, cell K6: M3: "#REF!" is not a number'),
        ("-18.125", "", "cell F6: P: this cell is empty"),
        ("Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m\n", "", "the unit of P is missing"),
        ("KN-m,Text", "KN,Text", "cell K3: the unit of M3 is missing or unknown"),
        (",M3,", ",MM,", "the column M3 is missing"),
        ("Frame,Station", "Joint,Step", 'no "Element Forces - Frames" table'),
        ("DEAD", "ULS3", 'survey.yaml, line 6: structures[0].cases: the output case "ULS3" has no duration'),
        ("ULS2", "ULS-2", "did you mean ULS-2?"),
        ("\n7,", "\n8,", 'line 11: structures[0].elements[0].frames: the table has no frame "7"'),
        ("7,0,ULS2,Combination,,3.674,1.250,0,0.300,0,0,7-1,0\n7,", "8,", 'no forces for frame "7" in "ULS2"'),
    ],
)
def test_bad_tables(tmp_path, old, new, said):
    with pytest.raises(InputError) as caught:
        imported(tmp_path, TABLE.replace(old, new))
    assert said in str(caught.value)


def test_an_unknown_element(tmp_path):
    with pytest.raises(InputError, match="did you mean rafter"):
        imported(tmp_path, survey=SURVEY.replace("id: rafter, frames", "id: rafetr, frames"))


@pytest.mark.parametrize(("unit", "end"), [("m", 4), ("mm", 4000)])
def test_a_moment_that_peaks_between_stations_is_found(tmp_path, unit, end):
    """4 kN/m on 4 m, with 2 kNm of hogging at the far end: V = 7.5 kN, and M = V² / 2q."""
    head = "".join(TABLE.splitlines(keepends=True)[:3]).replace("Text,m,", f"Text,{unit},", 1)
    rows = f"7,0,ULS1,Combination,,0,-7.5,0,0,0,0\n7,{end},ULS1,Combination,,0,8.5,0,0,0,-2\n"
    rafter, _ = forces(imported(tmp_path, head + rows + "7,0,ULS2,Combination,,1,0,0,0,0,0\n"))
    assert max(case.get("moment_y", 0) for case in rafter) == approx(7.5**2 / 8, abs=0.01)


def test_a_scarf_takes_the_moment_of_the_member_that_it_lies_in(tmp_path):
    survey = SURVEY.replace("single-step", "half-lap-scarf").replace("end: start", "end: end")
    scarf = imported(tmp_path, survey=survey).elements[1]
    assert max(case.moment_y or 0 for case in scarf.forces) == 1.5
