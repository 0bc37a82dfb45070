"""What the terminal and the web app both say in an interview."""

from asna.text import Text

YES = Text("yes", "sim")
NO = Text("no", "não")
CANNOT_SEE = Text("Cannot see it", "Não é possível ver")
TAKE_BACK = Text("Take the answer back", "Retirar a resposta")
PROVISIONAL = Text("adequate so far", "adequado até aqui")
URGENT = Text("Urgent", "Urgente")
