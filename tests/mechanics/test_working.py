import pickle
from math import inf

import pytest

from asna.mechanics import basis, steel
from asna.mechanics.expression import Number, Operation, Symbol, branches, evaluate, steps
from asna.mechanics.plain_text import working_lines
from asna.mechanics.working import PLAIN, RECORDING, formula


def worked(calc):
    f_d = calc.named("f_v_d", calc(basis.design_strength, 0.8, calc.named("f_v_k", 4.0), 1.3))
    return calc(basis.utilisation, calc(basis.along, 2000, 60), calc(basis.least, f_d, f_d, 500))


def test_the_plain_calculation_records_nothing():
    assert type(worked(PLAIN)) is float
    assert worked(PLAIN) == pytest.approx(1000 / (0.8 * 4 / 1.3))
    assert steps(worked(PLAIN)) == ()


def test_each_line_comes_once_and_before_its_use():
    assert [step.symbol for step in steps(worked(RECORDING))] == ["F_d", "f_v_d", "R", "eta"]


def test_a_line_holds_the_formula_with_its_symbols_and_values():
    line = steps(worked(RECORDING))[1]
    product = Operation("*", (Symbol("k_mod", 0.8), Symbol("f_v_k", 4.0)))
    assert line.expression == Operation("/", (product, Symbol("gamma_M", 1.3)))
    assert (line.unit, line.clause) == ("MPa", "EN 1995-1-1 2.4.1")


def test_only_the_branch_taken_is_shown():
    assert steps(RECORDING(basis.k_h_solid, 200))[0].expression == Number(1)
    assert evaluate(steps(RECORDING(basis.k_h_solid, 108))[0].expression) == pytest.approx(1.067907)
    assert len(branches(basis.k_h_solid)) == 2


def test_a_constant_is_shown_as_its_number():
    assert steps(RECORDING(steel.bolt_tension, 400, 84.3))[0].expression.operands[1] == Number(1.25)


def test_no_capacity_is_a_failure_and_no_demand_is_none():
    assert evaluate(steps(RECORDING(basis.utilisation, 1, 0))[0].expression) == inf
    assert basis.utilisation(0, 0) == 0


def test_the_working_crosses_to_another_process():
    assert steps(pickle.loads(pickle.dumps(worked(RECORDING)))) == steps(worked(RECORDING))


def test_a_formula_that_cannot_be_printed_is_refused():
    @formula("x")
    def rounded(y):
        return round(y)

    with pytest.raises(SyntaxError, match="round"):
        steps(RECORDING(rounded, 1.5))


def test_plain_lines_keep_the_brackets_that_matter():
    assert working_lines(RECORDING(basis.hankinson, 12, 1.5, 30)) == [
        "f_c_alpha_d = f_c_0_d/(f_c_0_d/f_c_90_d·sin(alpha)^2 + cos(alpha)^2) = 12/(12/1.5·sin(30)^2 + cos(30)^2)"
        " = 4.3636 MPa  [EN 1995-1-1 6.2.2]"
    ]
    assert working_lines(RECORDING(basis.k_h_solid, 108))[0].startswith("k_h = min((150/h)^0.2; 1.3) = min((150/108)")
    assert working_lines(worked(RECORDING))[2] == "R = min(f_v_d; f_v_d; R_3) = min(2.4615; 2.4615; 500) = 2.4615 N"
