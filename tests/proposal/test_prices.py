import io
from decimal import Decimal

import openpyxl
import pytest

from asna.errors import InputError
from asna.proposal import render_proposal
from asna.proposal.prices import read_prices
from asna.text import Text
from tests.proposal.reading import html_of, section, weak_heel
from tests.support import survey_of

BOLT = Text("Bolt with nut", "Parafuso com porca")
STRAPPED = [weak_heel(id, choice="heel-strap") for id in "ab"]


@pytest.fixture
def price_list(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "prices.csv").write_text(text, encoding)
        return tmp_path / "prices.csv"

    return write


def test_the_closest_row_gives_the_price(price_list):
    prices = read_prices(
        price_list("item,size,material,per,price\nbolt,,,kg,10\nBolt with nut,M12x150,,,2\nbolt,M12 x 150,A4-70,,7\n")
    )
    assert prices.unit_price("bolt", BOLT, "M12×150", "8.8", 0.2) == 2
    assert prices.unit_price("bolt", BOLT, "M12×150", "A4-70", 0.2) == 7
    assert prices.unit_price("bolt", BOLT, "M16×150", "8.8", 0.35) == Decimal("3.5")
    assert prices.unit_price("screw", Text("Screw", "Parafuso"), "Ø8×200", "", 0.05) is None


def test_a_list_as_a_portuguese_spreadsheet_saves_it(price_list):
    text = "Preços de 2026;;\n\nArtigo;Material;Preço unitário\nParafuso com porca;8,8;1.250,50 €\n"
    prices = read_prices(price_list(text, "cp1252"))
    assert (prices.unit_price("bolt", BOLT, "M12×150", "8.8", 0.2), prices.currency) == (Decimal("1250.50"), "€")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name,cost\nbolt,1\n", "no row of column names"),
        ("item,price\nbolt,dear\n", 'cell B2: "dear" is not a number'),
        ("item,price\nbolt,-1\n", "cell B2: -1 is not a plausible price"),
        ("item\tprice\nbolt\t1,500\n", 'cell B2: "1,500" could be 1.5 or 1500'),
        ("item,price\n,1\n", "cell A2: this price is for no item"),
        ("item,per,price\nbolt,box,1\n", 'cell B2: a price cannot be per "box"'),
        ("item,price\nbolt,1\nBolt,2\n", "cell B3: row 2 gives this item another price"),
        ("item,price (EUR)\nbolt,£1\n", "mixes currencies"),
    ],
)
def test_a_bad_list_says_where_and_why(price_list, text, said):
    with pytest.raises(InputError) as refusal:
        read_prices(price_list(text))
    assert said in str(refusal.value)


def test_no_list_no_prices():
    bill = section(html_of(*STRAPPED), "quantities")
    assert "No price list was given." in bill
    assert "Total" not in bill


def test_a_total_says_what_it_leaves_out(price_list):
    prices = price_list("item,price (EUR)\nthreaded-rod,3.10\nheel strap,600\n")
    # Four rods at 3.10, and two straps fitted at 600. The plates have no price.
    bill = section(html_of(*STRAPPED, prices=prices), "quantities")
    assert "Total of the priced lines (lines with no price: 1): 1 212.40 €" in bill


def test_the_workbook_with_its_prices_filled_in_is_a_price_list(tmp_path):
    survey = survey_of(*STRAPPED)
    book = openpyxl.load_workbook(io.BytesIO(render_proposal(survey, "xlsx", language="pt")))
    for row in book.active.iter_rows(min_row=3):
        row[6].value = 2.5
    book.save(tmp_path / "prices.xlsx")
    priced = openpyxl.load_workbook(io.BytesIO(render_proposal(survey, "xlsx", prices=tmp_path / "prices.xlsx")))
    # Four rods, four plates and two fittings.
    assert [cell.value for cell in list(priced.active.rows)[-1] if cell.value] == ["Total", 25]
