"""The value of a formula."""

import pytest
import sympy

from truncens.replication.evidence.language.compilation import compile_expression
from truncens.replication.evidence.language.scope import Scope


@pytest.mark.parametrize(
    "text",
    [
        "-x**2/y/3 - (x - y) - -y",
        "x/y*x/(y*x)**-2 + 2**x**2",
        "Sum((-1)**j*binomial(4, j)/factorial(j)*x**j, (j, 0, 4))",
        "Product(x + j, (j, 1, 3))*Integral(exp(-j**2/2), (j, -oo, x))/sqrt(2*pi) - log(y)",
    ],
)
def test_evaluation_against_sympys_own(formulas, text):
    (line,) = formulas.parse([f"y = {text}"])
    ours = Scope({"x": 0.7, "y": 1.9}).value(compile_expression(line.sides[1]))
    assert ours == pytest.approx(float(sympy.sympify(text).doit().subs({"x": 0.7, "y": 1.9})))
