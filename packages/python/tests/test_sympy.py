import math

import pytest
import sympy

import shirshov
from shirshov import Theory

t, x, xi = sympy.symbols("t x xi")


def test_a_series_expands_to_the_counts() -> None:
    result = shirshov.dimensions("sl2", max_size=6)
    assert sympy.Poly(result.to_sympy().series(t, 0, 7).removeO(), t).all_coeffs()[::-1] == result.counts


def test_the_counts_satisfy_the_equation_of_their_series() -> None:
    result = shirshov.dimensions("rota-baxter", generators=["x"], max_size=6)
    assert result.equation is not None
    start = sum(count * t**n for n, count in enumerate(result.counts))
    assert sympy.rem(result.equation.to_sympy().subs("H", start), t**7) == 0
    with pytest.raises(ValueError, match="no closed form"):
        result.to_sympy()


def test_a_fitted_exponential_series_warns_and_satisfies_its_equation() -> None:
    result = shirshov.dimensions("lie", multilinear=True, max_size=5)
    with pytest.warns(UserWarning, match="fitted"):
        series = result.to_sympy()
    assert [series.diff(t, n).subs(t, 0) for n in range(1, 6)] == [math.factorial(n) for n in range(5)]
    assert result.exponential_series is not None
    equation = result.exponential_series.equation.to_sympy()
    assert sympy.simplify(equation.subs(sympy.Function("f")(t), series).doit()) == 0


def test_conditions_can_be_solved() -> None:
    result = shirshov.check("P(u)P(v) -> P(uP(v) + P(u)v + λP(uv))", nonunital=True)
    assert set(sympy.solve(result.to_sympy()[0])) == {0, -1}


def test_letters_commute_only_if_the_product_does() -> None:
    a, b = sympy.symbols("x y", commutative=False)
    q = sympy.Symbol("q")
    assert shirshov.reduce("quantum-plane", "y*x*x/3 + x/q").to_sympy() == q**2 * a**2 * b / 3 + a / q
    y = sympy.Symbol("y")
    assert sympy.sympify(shirshov.reduce("x^2 = y", "x^3", commutative=True)) == x * y
    assert shirshov.complete("weyl").to_sympy() == [sympy.Eq(b * a, a * b + 1, evaluate=False)]


def test_an_integral_without_operators_converts() -> None:
    c, y = sympy.symbols("c y")
    result = shirshov.integrate("c*x*y' + c*x'*y", parameters=["c"], commutative=True)
    assert result.integral.to_sympy() == c * x * y
    assert not shirshov.integrate("x*y' + x'*y").integral.to_sympy().is_commutative


def test_inverses_and_adjoints() -> None:
    k, e, a, star = (sympy.Symbol(name, commutative=False) for name in ("K", "E", "a", "a^*"))
    assert shirshov.reduce("K E = 2 E K; K^-1 K = 1", "K^-2").to_sympy() == k**-2
    assert shirshov.reduce("K E = 2 E K; K^-1 K = 1", "E").to_sympy() == e
    assert shirshov.reduce("a^* a = 1", "a a^* a^*").to_sympy() == a * star**2


def test_a_name_is_only_a_name() -> None:
    theory = Theory.from_text("parameters lambda, I, gamma, pi\ngenerators E, S, N, exit")
    names = sympy.symbols("lambda I gamma pi")
    letters = sympy.symbols("E S N exit", commutative=False)
    converted = theory.reduce("lambda*I^2*gamma*pi*E*S*N*exit").to_sympy()
    assert converted == sympy.prod(names) * names[1] * sympy.prod(letters)


def test_a_long_sum_converts() -> None:
    assert len(Theory.from_text("generators x, y").reduce("(x + y)^11").to_sympy().args) == 2**11


@pytest.mark.parametrize(
    ("theory", "expression"),
    [
        ("rota-baxter", "P(x)"),
        ("differential", "x'"),
        ("dendriform", "x ≺ y"),
        ("pre-lie", "x*(x*y)"),
        ("lie-serre-g2", "[x, y]"),
    ],
)
def test_what_sympy_cannot_hold_is_refused(theory: str, expression: str) -> None:
    result = shirshov.reduce(theory, expression)
    with pytest.raises(ValueError, match="does not convert"):
        result.to_sympy()


def test_a_solution_satisfies_its_problem() -> None:
    u = shirshov.solve("u'' + 2*u = exp(x)", "u(0) = 1", "u'(pi) = 0").to_sympy()
    assert not u.atoms(sympy.Float)
    assert sympy.simplify(u.diff(x, 2) + 2 * u - sympy.exp(x)) == 0
    assert [sympy.simplify(u.subs(x, 0)), sympy.simplify(u.diff(x).subs(x, sympy.pi))] == [1, 0]


@pytest.mark.parametrize(
    "conditions", [("u(0) = 0", "u(1) = 0"), ("u(0) = 0", "u(1/2) + u(1) = 0"), ("u(1/2) = 0", "u'(1/2) = 0")]
)
def test_a_greens_function_integrates_to_the_solution(conditions: tuple[str, str]) -> None:
    g = shirshov.solve("u'' = f", *conditions).to_sympy()
    u = shirshov.solve("u'' = x", *conditions).to_sympy()
    for point in (sympy.Rational(1, 3), sympy.Rational(3, 4)):
        assert sympy.integrate(g.subs(x, point) * xi, (xi, -1, 2)) == u.subs(x, point)


def test_a_system_has_a_greens_function_for_each_entry() -> None:
    result = shirshov.solve("u' = v; v' = f", "u(0) = 0", "u(1) = 0")
    assert result.greens_function("u", "f") == shirshov.solve("u'' = f", "u(0) = 0", "u(1) = 0").to_sympy()
    with pytest.raises(ValueError, match="name an unknown"):
        result.to_sympy()


def test_in_a_boundary_problem_i_is_the_imaginary_unit() -> None:
    u = shirshov.solve("u'' = i*u'", "u(0) = 1", "u'(0) = i").to_sympy()
    assert sympy.simplify(u.subs(x, sympy.pi)) == -1
    assert shirshov.solve("u' = I*u", "u(0) = 1").to_sympy() == sympy.exp(sympy.Symbol("I") * x)


def test_what_is_not_the_whole_answer_warns() -> None:
    bounded = shirshov.check("P(u)P(v) -> P(uP(v) + P(u)v + λP(uv))", nonunital=True, max_size=3)
    with pytest.warns(UserWarning, match="conditions may be missing"):
        bounded.to_sympy()
    with pytest.warns(UserWarning, match="offset"):
        shirshov.solve("u'' = f", "u(0) = 1", "u(1) = 3").to_sympy()
