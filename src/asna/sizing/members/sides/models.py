"""The design models of side members."""

from collections.abc import Iterator

from asna.checks.ledger import Ledger
from asna.checks.situation import Situation
from asna.sizing.design import Layout
from asna.sizing.members.common import to_repair
from asna.sizing.members.sides import full_length, search, splice, splice_search
from asna.sizing.model import DesignModel, Option
from asna.survey.reinforcement.members import SideMembers


def _verify_timber(situation: Situation, written: SideMembers, ledger: Ledger) -> None:
    (splice.verify if written.cut_length else full_length.verify)(situation, written, ledger)


def _lay_out_timber(situation: Situation, written: SideMembers) -> Layout:
    return (splice.layout if written.cut_length else full_length.layout)(situation, written)


def _timber_options(situation: Situation, ledger: Ledger) -> Iterator[Option]:
    if (member := to_repair(situation, ledger)) and member.cases:
        yield from splice_search.options(situation, ledger)
        yield from search.timber_options(member, ledger)


def _steel_options(situation: Situation, ledger: Ledger) -> Iterator[Option]:
    if (member := to_repair(situation, ledger)) and member.cases:
        yield from search.steel_options(member, ledger)


SIDE_MEMBERS = DesignModel("side-members", ("member",), _verify_timber, _timber_options, _lay_out_timber, ("fracture",))
STEEL_SIDE_MEMBERS = DesignModel(
    "steel-side-members", ("member",), full_length.verify, _steel_options, full_length.layout, ("fracture",)
)
