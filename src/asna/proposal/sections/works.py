"""The order of works, the bill of quantities, and the plan for afterwards."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from asna.knowledge.nodes import STAGE_NAMES, Technique
from asna.proposal.document import (
    Block,
    Column,
    Heading,
    Inline,
    Items,
    Paragraph,
    Table,
    Technical,
    parted,
    run,
    strong,
)
from asna.proposal.maths.notation import THIN_SPACE
from asna.proposal.phrases import ELEMENTS, capital, detail_link, fixed, small, urgency_badge, with_decimals
from asna.proposal.plan import Entry, Plan, grouped, ids_of
from asna.proposal.quantities import Bill, Line, techniques_in_order
from asna.proposal.sections.basis import which
from asna.proposal.sections.details import MATERIAL, PART, QTY, SIZE
from asna.proposal.sections.outline import Section
from asna.proposal.sections.remedies import cautions, unsized
from asna.result.words import URGENCIES
from asna.text import Text, joined

QUANTITY = Text("Quantity", "Quantidade")
MASS = Text("Mass (kg)", "Massa (kg)")
DETAIL = Text("Detail", "Pormenor")

_NO_WORK = Text("No work is proposed.", "Não se propõe nenhum trabalho.")
_IN_ORDER = Text(
    "On each element, finish one stage before the next. Start with the elements marked as most urgent.",
    "Em cada elemento, conclua uma fase antes de passar à seguinte. Comece pelos elementos mais urgentes.",
)
_AS_IN = Text(", as in detail ", ", conforme o pormenor ")
_WORK = Text("Work, by the element", "Trabalho, por elemento")
_UNIT_PRICE = Text("Unit price", "Preço unitário")
_AMOUNT = Text("Amount", "Valor")
_TOTAL = Text("Total", "Total")
_PART_TOTAL = Text(
    "Total of the priced lines (lines with no price: {count})", "Total das linhas com preço (linhas sem preço: {count})"
)
_NET = Text(
    "Quantities are net, with no allowance for waste, access or scaffolding. Parts of repairs that are still to be "
    "sized are not listed.",
    "As quantidades são líquidas, sem desperdícios, acessos ou andaimes. Não constam as peças das reparações ainda "
    "por dimensionar.",
)
_NO_PRICES = Text("No price list was given.", "Não foi fornecida lista de preços.")
_OWN_PRICES = Text("Prices come from the price list given, alone.", "Os preços provêm apenas da lista fornecida.")
_UPKEEP_COLUMNS = (
    Column(Text("Task", "Tarefa"), 46),
    Column(ELEMENTS, 28),
    Column(Text("First after", "Primeira vez após"), 13),
    Column(Text("Then every", "Depois, a cada"), 13),
)
_REINSPECTION = "monitor"
_AFTER_EVENTS = Text(
    "Intervals count from when each work is done. Inspect again after any leak, storm, earthquake or change of use.",
    "Os prazos contam-se do fim de cada trabalho. Volte a inspecionar após qualquer infiltração, temporal, sismo ou "
    "mudança de utilização.",
)
_MODEL_LABELLED = Text(
    "The intervals that ship with asna are model-labelled: a language model's reading of the literature, for the "
    "engineer to adjust.",
    "Os prazos que acompanham o asna foram atribuídos por um modelo de linguagem, a partir da literatura; cabe ao "
    "engenheiro ajustá-los.",
)
_MONTHS = (Text("1 month", "1 mês"), Text("{count} months", "{count} meses"))
_YEARS = (Text("1 year", "1 ano"), Text("{count} years", "{count} anos"))


def order_of_works(plan: Plan) -> Iterator[Block]:
    yield Section.WORKS.heading(new_page=bool(plan.details))
    yield Paragraph(_IN_ORDER if plan.works else _NO_WORK)
    techniques = (plan.knowledge.techniques[id] for id in techniques_in_order(plan))
    for number, (stage, within) in enumerate(grouped((each.stage, each) for each in techniques).items(), 1):
        yield Heading(2, joined((f"{Section.WORKS.number}.{number}", capital(STAGE_NAMES[stage])), "\u2002"))
        for technique in within:
            yield from _work(technique, plan)


def _work(technique: Technique, plan: Plan) -> Iterator[Block]:
    entries = plan.works[technique.id]
    steps = [(step, entry) for entry in entries for step in entry.steps if step.technique == technique.id]
    by_urgency = grouped((entry.urgency_of(step), entry) for step, entry in steps)
    where = (
        parted((urgency_badge(urgency) if urgency else "", _where(by_urgency[urgency], technique, plan)), " ")
        for urgency in (*URGENCIES, None)
        if urgency in by_urgency
    )
    pending = grouped((joined((why, "."), ""), entry) for step, entry in steps if (why := unsized(step)))
    # A detail's page has its own cautions.
    warned = grouped((text, entry) for step, entry in steps if not step.design for text in cautions(step))
    notes: list[Inline] = [
        *(strong(_about(why, those, entries)) for why, those in pending.items()),
        *(Technical(_about(text, those, entries)) for text, those in warned.items()),
    ]
    drawn = all(step.design for step, _ in steps)
    yield Heading(3, capital(technique.name))
    yield Paragraph(parted((run(parted(where, "; "), "."), *notes), " "), leads=not drawn)
    if not drawn:
        yield Items(technique.steps)


def _about(remark: Text, those: Sequence[Entry], entries: Sequence[Entry]) -> Text:
    """The remark, after the names of `those` that it concerns unless they are all."""
    return capital(remark) if those == entries else joined((joined(ids_of(those)), small(remark)), ": ")


def _where(entries: Sequence[Entry], technique: Technique, plan: Plan) -> Inline:
    """The elements, each with the detail to build it from."""
    by_detail = grouped(
        (detail if (detail := plan.detail_of.get(entry)) and detail.technique == technique.id else None, entry)
        for entry in entries
    )
    listed = (
        run(", ".join(ids_of(those)), run(_AS_IN, detail_link(detail)) if detail else "")
        for detail, those in by_detail.items()
    )
    return parted(listed, "; ")


def quantities(bill: Bill) -> Iterator[Block]:
    yield Section.QUANTITIES.heading()
    if not bill.lines:
        yield Paragraph(_NO_WORK)
        return
    priced = bill.currency is not None
    common = (Column(DETAIL, 14, right=True), Column(QTY, 7, right=True))
    prices = [Column(title, 15, right=True) for title in price_titles(bill)] if priced else []
    if bill.parts:
        columns = (Column(PART, 28), Column(SIZE, 18), Column(MATERIAL, 16), Column(MASS, 12, True), *common, *prices)
        rows = [
            (
                line.name,
                with_decimals(line.size),
                Technical(line.material),
                fixed(line.mass or 0, 2),
                *_counted(line, priced),
            )
            for line in bill.parts
        ]
        yield Table(columns, rows)
    yield Table((Column(_WORK, 74), *common, *prices), [(line.name, *_counted(line, priced)) for line in bill.works])
    if priced:
        yield Paragraph(strong(joined((total_title(bill), ": ", _money(bill.total), f"\u00a0{bill.currency}"), "")))
    yield Paragraph(parted((_NET, _OWN_PRICES if priced else _NO_PRICES), " "), small=True)


def price_titles(bill: Bill) -> Sequence[Text]:
    return [joined((title, f" ({bill.currency})" if bill.currency else ""), "") for title in (_UNIT_PRICE, _AMOUNT)]


def total_title(bill: Bill) -> Text:
    return _PART_TOTAL.fill(count=bill.unpriced) if bill.unpriced else _TOTAL


def _counted(line: Line, priced: bool) -> tuple[Inline, ...]:
    prices = (_money(line.unit_price), _money(line.amount)) if priced else ()
    return parted(map(detail_link, line.details)), str(line.quantity), *prices


def _money(amount: Decimal | None) -> Text:
    return with_decimals("–" if amount is None else f"{amount:,.2f}".replace(",", THIN_SPACE))


def maintenance(plan: Plan) -> Iterator[Block]:
    """What each chosen technique asks for, and the monitoring of the whole structure."""
    concerned: dict[str, list[Entry]] = {id: plan.works[id] for id in techniques_in_order(plan)}
    concerned[_REINSPECTION] = list(plan.entries)
    tasks = grouped(
        ((upkeep.first_after_months or upkeep.every_months, upkeep.every_months, upkeep.task), entry)
        for id, entries in concerned.items()
        for upkeep in plan.knowledge.techniques[id].maintenance
        for entry in entries
    )
    rows = [
        (task, which(entries, plan), _period(first), _period(every))
        for (first, every, task), entries in sorted(tasks.items(), key=lambda item: item[0][:2])
    ]
    yield Section.MAINTENANCE.heading()
    yield Paragraph(_AFTER_EVENTS, leads=True)
    yield Paragraph(_MODEL_LABELLED, small=True, leads=bool(rows))
    if rows:
        yield Table(_UPKEEP_COLUMNS, rows)


def _period(months: int) -> Text:
    count, words = (months, _MONTHS) if months % 12 else (months // 12, _YEARS)
    return words[count != 1].fill(count=count)
