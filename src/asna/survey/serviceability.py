"""What the deflection and vibration checks of a member need."""

from typing import Annotated, Literal

from asna.documents.validation import Model
from asna.survey.fields import Choice, Flag, Label, Measure, factor, millimetres
from asna.survey.units import Quantity
from asna.text import Text

Use = Literal["roof", "floor", "footbridge"]

USES = Choice(
    {
        "roof": Text("roof", "cobertura"),
        "floor": Text("floor", "pavimento"),
        "footbridge": Text("footbridge", "ponte pedonal"),
    }
)
_DEFLECTION = millimetres(0, 100000)
_SPAN_RATIO = factor(50, 2000)
_FREQUENCY = Measure(Quantity("Hz", {}), 0.01, 10000)


class Serviceability(Model):
    """Deflections are instantaneous, from the member's own chord, under characteristic actions and the mean modulus.

    They and `frequency` are those of the member with no reinforcement, and with its whole section unless
    `decay_included`. A limit is the number that divides the span, or `deflection_span` where that is another.
    """

    use: Annotated[Use | None, USES, Label("Use", "Utilização")] = None
    deflection_permanent: Annotated[
        float | None, _DEFLECTION, Label("Deflection from permanent actions", "Flecha das ações permanentes")
    ] = None
    deflection_variable: Annotated[
        float | None, _DEFLECTION, Label("Deflection from variable actions", "Flecha das ações variáveis")
    ] = None
    deflection_span: Annotated[
        float | None, millimetres(50, 120000), Label("Span of these deflections", "Vão destas flechas")
    ] = None
    psi_2: Annotated[float | None, factor(0, 1), Label("ψ_2", "ψ_2")] = None
    limit_instantaneous: Annotated[
        float | None, _SPAN_RATIO, Label("Span over instantaneous deflection", "Vão sobre a flecha instantânea")
    ] = None
    limit_final: Annotated[
        float | None, _SPAN_RATIO, Label("Span over final deflection", "Vão sobre a flecha final")
    ] = None
    decay_included: Annotated[
        bool | None, Flag(), Label("These values allow for the decay", "Estes valores já contam com a degradação")
    ] = None
    frequency: Annotated[float | None, _FREQUENCY, Label("Vertical frequency", "Frequência vertical")] = None
    horizontal_frequency: Annotated[
        float | None, _FREQUENCY, Label("Horizontal frequency", "Frequência horizontal")
    ] = None
    mass: Annotated[
        float | None,
        Measure(Quantity("kg/m²", {"t/m²": 1000}), 5, 3000),
        Label("Mass of the floor, with its joists", "Massa do pavimento, com as vigas"),
    ] = None
    spacing: Annotated[
        float | None, millimetres(100, 10000), Label("Spacing of the joists", "Espaçamento das vigas")
    ] = None
    floor_width: Annotated[
        float | None, millimetres(500, 200000), Label("Width of the floor", "Largura do pavimento")
    ] = None
    deck_stiffness: Annotated[
        float | None,
        Measure(Quantity("Nm²/m", {"kNm²/m": 1000}), 10, 1e8),
        Label("Bending stiffness across the joists", "Rigidez de flexão transversal às vigas"),
    ] = None
    point_deflection: Annotated[
        float | None, millimetres(0, 10000), Label("Deflection under 1 kN", "Flecha sob 1 kN")
    ] = None
    limit_point_deflection: Annotated[
        float | None, millimetres(0.5, 4), Label("Limit of the deflection under 1 kN", "Limite da flecha sob 1 kN")
    ] = None
    damping: Annotated[float | None, factor(0.005, 0.06), Label("Damping ratio", "Coeficiente de amortecimento")] = None
