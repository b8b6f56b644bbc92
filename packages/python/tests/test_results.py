import json
import math
import pickle
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

import shirshov
from shirshov import Result, Theory, UndecidedError
from shirshov._latex import inline
from shirshov.reply import Reply
from shirshov.values import Ambiguity, value_of

ROOT = Path(__file__).resolve().parents[3]
ANSATZ = "P(u)P(v) -> P(uP(v) + P(u)v + αP(uv))"
HALVES = ["u ≺ v = u*P(v)", "u ≻ v = P(u)*v"]

# KaTeX reads each formula of the input, and gives its MathML or its error.
KATEX = """
const katex = require('katex');
const formulas = JSON.parse(require('fs').readFileSync(0, 'utf8'));
console.log(JSON.stringify(formulas.map((f) => katex.renderToString(f, { output: 'mathml', strict: false }))));
"""


def typeset(*results: Result) -> list[str]:
    """The characters that KaTeX shows for each result, without spaces."""
    sources = [result._repr_latex_() for result in results]
    assert all(source[0] == source[-1] == "$" and "$" not in source[1:-1].replace(r"\$", "") for source in sources)
    formulas = json.dumps([source[1:-1] for source in sources])
    run = subprocess.run(["node", "-e", KATEX], input=formulas, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    rows = [ElementTree.fromstring(page)[0][0][0] for page in json.loads(run.stdout)]
    return ["".join("".join(row.itertext()).split()) for row in rows]


def words_in(ambiguity: Ambiguity) -> list[str]:
    picture = ElementTree.fromstring(ambiguity._repr_svg_())
    return [" ".join((each.text or "").split()) for each in picture.iter("{http://www.w3.org/2000/svg}text")]


def test_fields_have_both_spellings_and_counts_are_integers() -> None:
    result = shirshov.basis("rota-baxter", generators=["x"], max_size=4, graded=True)
    assert result.counts == [1, 2, 5, 14, 42]
    assert sum(part.count for part in result.graded) == 64
    assert result.knownBasis is result.known_basis is True
    assert result.json["counts"][4] == "42"
    assert "known_basis" in dir(result)
    assert result.series is None
    with pytest.raises(AttributeError, match="its fields are counts"):
        _ = result.cuonts


def test_large_counts_stay_exact() -> None:
    counts = shirshov.dimensions("rota-baxter", generators=["x"], max_size=60).counts
    assert counts[60] == math.comb(122, 61) // 62
    assert value_of("basis", {"counts": ["1" + "0" * 5000]}, "counts", None) == [10**5000]


def test_fields_that_python_has_other_uses_for() -> None:
    assert [kernel.from_ for kernel in shirshov.solve("u'' = f", "u(0) = 0", "u(1) = 0").kernels or ()] == ["0"]
    families = shirshov.classify(ANSATZ, nonunital=True).families
    assert sorted(family.values["alpha"] for family in families) == ["-1", "0"]


def test_only_a_decided_answer_is_true_or_false() -> None:
    assert shirshov.equal("weyl", "y*x", "x*y + 1")
    assert not shirshov.equal("weyl", "y*x", "x*y")
    assert shirshov.check("weyl")
    assert not shirshov.check("aba = bab")
    unknown = shirshov.equal("aba = bab", "a^9 b a^9", "b^9 a b^9", max_size=4)
    with pytest.raises(UndecidedError, match="unknown"):
        bool(unknown)
    bounded = shirshov.check("integro-differential-published", max_size=2)
    with pytest.raises(UndecidedError, match="bounded"):
        bool(bounded)
    assert shirshov.complete("weyl")
    with pytest.raises(UndecidedError, match="bounded"):
        bool(shirshov.complete("aba = bab", max_size=6))
    assert shirshov.solve("u'' = f", "u(0) = 0", "u(1) = 0")
    assert not shirshov.solve("u'' = f", "u'(0) = 0", "u'(1) = 0")
    assert shirshov.integrate("x*y' + x'*y")
    assert not shirshov.integrate("x*y'")


def test_a_reduction_compares_as_its_normal_form() -> None:
    weyl = Theory("weyl")
    zero, one = weyl.reduce("y*x - x*y - 1"), weyl.reduce("y*x - x*y")
    assert (zero == 0, zero == "0", bool(zero)) == (True, True, False)
    assert (one == 0, one == 1, bool(one)) == (False, True, True)
    assert len({weyl.reduce("y*x"), weyl.reduce("x*y + 1"), weyl.reduce("x*y")}) == 2
    assert weyl.reduce("y*x - x*y - 1", summary=True) == 0
    with pytest.raises(ValueError, match="summary"):
        assert weyl.reduce("x", summary=True) != weyl.reduce("y", summary=True)


def test_a_result_and_its_fields_pickle() -> None:
    result = shirshov.check("aba = bab")
    assert result.failures
    copy = pickle.loads(pickle.dumps(result))
    assert copy.failures == result.failures
    assert copy.failures[0].remainder.to_sympy() == result.failures[0].remainder.to_sympy()
    assert repr(copy) == repr(result)


def test_a_long_repr_is_cut_and_says_so() -> None:
    result = shirshov.basis("sl2", max_size=9)
    assert "more lines" in repr(result)
    assert repr(result).endswith(str(result).splitlines()[-1])
    assert len(str(result).splitlines()) > 220


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("x*x*x*y", r"{x}^{3}\,y"),
        ("x*x'", r"x\,x'"),
        ("1/q*q", r"\dfrac{1}{q}\,q"),
        ("x - (a + 1)/q^2*y", r"x-\dfrac{a+1}{{q}^{2}}\,y"),
        ("(a + 1)*(b + 1)/sin(k)", r"\dfrac{(a+1)\,(b+1)}{\sin(k)}"),
        ("exp(-x/2)/(q + 1)^2", r"\dfrac{\exp(-\dfrac{x}{2})}{(q+1{)}^{2}}"),
        ("1/2*lambda", r"\tfrac{1}{2}\,{\lambda}"),
        ("K^-1*K^-1", r"{K}^{-1}\,{K}^{-1}"),
        ("a^* * a^*", r"{{a^{*}}}^{2}"),
        ("b^(n - 1)", "{b}^{n-1}"),
        ("P_{ab}(x_12*J_plus)", r"P_{ab}(x_{12}\,J_{+})"),
    ],
)
def test_formulas_are_typeset(formula: str, latex: str) -> None:
    assert inline(formula).replace(" ", "") == latex


def test_every_verb_is_typeset_with_its_caveats() -> None:
    expected = [
        (shirshov.check(ANSATZ, nonunital=True), "α2+α=0"),
        (shirshov.check("x*x = y*x"), "leadingwordisyx"),
        (shirshov.ambiguities("aba = bab"), "babab"),
        (shirshov.reduce("weyl", "y*x^2", trace=True), "x2y+2x"),
        (shirshov.reduce("weyl", "y*x^2", summary=True), "2terms"),
        (shirshov.reduce("aba = bab", "bab"), "maynotbeunique"),
        (shirshov.reduce("weyl", "(x + y)^30"), "toolongtoshow"),
        (shirshov.equal("weyl", "y*x", "x*y + 1", cofactors=True), "commutator"),
        (shirshov.equal("aba = bab", "a^9 b a^9", "b^9 a b^9", max_size=4), "Unknown"),
        (shirshov.complete("aba = bab", max_size=5), "largeronesmaynotbe"),
        (shirshov.complete("aba = bab", guess=True), "wheren≥2"),
        (shirshov.basis("sl2", max_size=2), "1,3,6"),
        (shirshov.dimensions("iwahori-hecke"), "Onlyforn="),
        (shirshov.dimensions("lie", multilinear=True, max_size=4), "onlyfitted"),
        (shirshov.dual("quantum-plane"), "qyx+xy=0"),
        (shirshov.classify(ANSATZ, nonunital=True), "Itisnijenhuis"),
        (shirshov.identities("rota-baxter", define=HALVES, set={"lambda": 0}, max_size=3), "(u≻v)≺w"),
        (shirshov.identities("rota-baxter", define=HALVES, set={"lambda": 1}, as_="dendriform"), "Fails"),
        (shirshov.solve("u'' + k^2*u = f", "u(0) = 0", "u(1) = 0"), "(k)≠0"),
        (shirshov.solve("u'' = 0", "u'(0) = 0", "u'(1) = 0"), "homogeneous"),
        (shirshov.integrate("x*x''", commutative=True), "Remainder"),
        (shirshov.verify(ROOT / "examples/certificates/published-refuted.json"), "alid"),
        (shirshov.list(), "nijenhuis"),
    ]
    for shown, (result, part) in zip(typeset(*(result for result, _ in expected)), expected, strict=True):
        assert part in shown
        assert "object at" not in repr(result)


def test_the_whole_catalogue_is_typeset() -> None:
    names = [path.stem for path in (ROOT / "examples/theories").glob("*.theory")]
    assert len(names) > 50
    assert all("Over" in shown for shown in typeset(*map(shirshov.show, names)))


def test_the_text_of_a_user_stays_text() -> None:
    text = r"50%_of$x^2$&\alpha{<b>}"
    theory = Theory.from_text(f"description {text}\ngenerators x\nrelation x*x = 0")
    assert r"50%_of$x" in (shown := typeset(theory.show())[0])
    assert r"2$&\alpha{<b>}" in shown


def test_the_diamond_of_a_failure_stays_open() -> None:
    words = words_in(shirshov.check("x*x -> y", generators=["y", "x"]).failures[0])
    assert {"x·x·x", "y·x", "x·y", "x·y - y·x"} <= set(words)
    assert any("do not meet" in each for each in words)


def test_the_diamond_of_a_basis_closes() -> None:
    assert words_in(shirshov.diamond("x*x*x = 1"))[-2:] == ["Both sides reduce to", "x"]
    assert shirshov.diamond("aba = bab") == shirshov.check("aba = bab").failures[0]


def test_no_diamond_of_a_basis_with_sorts_is_drawn_open() -> None:
    for name in ("poincare-birkhoff-witt", "rota-baxter-module"):
        for index in (0, -1):
            assert not any("do not meet" in each for each in words_in(shirshov.diamond(name, index)))


def test_a_limit_that_left_no_answer_claims_nothing() -> None:
    data = {"relations": [], "koszul": None, "reason": "the time limit was reached"}
    result = Result(Reply("dual", data, 3, forms={"text": "undecided: the time limit was reached"}))
    assert typeset(result) == ["undecided:thetimelimitwasreached"]


def test_sympy_is_imported_on_demand() -> None:
    program = "import shirshov, sys; shirshov.check('weyl')._repr_latex_(); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
