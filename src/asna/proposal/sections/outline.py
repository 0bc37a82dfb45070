"""The numbered sections. Each is always there, so that its number is the same in every proposal."""

from enum import Enum

from asna.proposal.document import Heading, Link
from asna.text import Text, joined


class Section(Enum):
    BASIS = "1", Text("Scope, basis and assumptions", "Âmbito, bases e pressupostos")
    RESULTS = "2", Text("Results at a glance", "Síntese dos resultados")
    ELEMENTS = "3", Text("The elements, one by one", "Análise de cada elemento")
    DETAILS = "4", Text("Repair details", "Pormenores de reparação")
    WORKS = "5", Text("Order of works", "Sequência dos trabalhos")
    QUANTITIES = "6", Text("Bill of quantities", "Mapa de quantidades")
    MAINTENANCE = "7", Text("Maintenance and re-inspection", "Manutenção e reinspeção")
    RESERVATIONS = "8", Text("What remains open", "O que fica em aberto")
    REFERENCES = "9", Text("References and versions", "Referências e versões")
    SIGNATURE = "10", Text("Responsible engineer", "Engenheiro responsável")
    ANNEX = "A", Text("Annex: calculations", "Anexo: cálculos justificativos")

    def __init__(self, number: str, title: Text) -> None:
        self.number = number
        self.title = title

    def heading(self, new_page: bool = False) -> Heading:
        return Heading(1, joined((self.number, self.title), "\u2002"), self.name.lower(), None, new_page, listed=True)

    @property
    def link(self) -> Link:
        return Link(Text("section {number}", "secção {number}").fill(number=self.number), self.name.lower())
