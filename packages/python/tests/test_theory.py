"""A theory is loaded once, and no question changes the answer to the next."""

import gc
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import shirshov
from shirshov import Theory, _pool


def normal_form(theory, text):
    return theory.reduce(text).reply.data["result"]


@pytest.mark.parametrize(
    ("name", "expressions"),
    [
        ("rota-baxter", ["x/(lambda + 2)", "P(x)*P(y)", "x_1*y", "x1", "x_1", "α", "alpha", "y*x + x*y"]),
        ("integro-differential", ["P(x'*P(y))", "0", "x", "x - x"]),
        ("matching-rota-baxter-family", ["p*x", "P_p(x)*P_q(y)", "q"]),
        ("pre-lie", ["(x*y)*z", "(z*y)*x"]),
    ],
)
def test_a_kept_theory_answers_as_a_new_one(name, expressions):
    theory = Theory(name)
    kept = [result.reply for text in expressions for result in (theory.reduce(text), theory.equal(text, "0"))]
    new = [r.reply for text in expressions for r in (shirshov.reduce(name, text), shirshov.equal(name, text, "0"))]
    assert [(r.data, r.notes, r.text, r.latex) for r in kept] == [(r.data, r.notes, r.text, r.latex) for r in new]


def test_limits_and_values_last_for_one_question():
    theory = Theory("rota-baxter", set={"lambda": 0})
    long = "P(x)*P(y)*P(z)"
    whole = normal_form(theory, long)
    with pytest.raises(shirshov.LimitError, match="max_terms"):
        theory.reduce(long, max_terms=2)
    with pytest.raises(shirshov.LimitError, match="timeout"):
        theory.reduce("*".join(f"P(x{i})" for i in range(14)), timeout=0.05)
    assert theory.reduce("P(x)*P(y)", set={"lambda": 1}).reply.data["terms"] == 3
    assert normal_form(theory, long) == whole


def test_it_outlives_its_files_and_its_process(tmp_path):
    (tmp_path / "base.theory").write_text("generators x, y\nrelation y*x = 2*x*y\n")
    (tmp_path / "top.theory").write_text("extends ./base\nrelation x^2 = 0\n")
    theory = Theory(tmp_path / "top.theory")
    result = theory.reduce("y*x + x^2")
    for file in tmp_path.iterdir():
        file.unlink()
    tmp_path.rmdir()
    shirshov.shutdown()
    assert result.reply.latex == "2 x y"
    assert normal_form(pickle.loads(pickle.dumps(theory)), "y*x + x^2") == "2*x*y"


def test_a_completion_gives_a_theory_to_go_on_with():
    first = Theory("yxy = xyx").complete(max_size=6).reply.theory
    further = pickle.loads(pickle.dumps(first.complete(max_size=8))).reply
    assert further.data["relations"] == shirshov.complete("yxy = xyx", max_size=8).reply.data["relations"]
    assert further.theory.equal("yxxyx", "xyxxy").reply.data["answer"] == "yes"


def test_a_module_runs_once_and_may_print(tmp_path, capsys):
    module = tmp_path / "swap.mjs"
    module.write_text("console.log('hello'); export default { generators: ['x', 'y'], relations: ['y*x = 2*x*y'] };")
    theory = Theory(module)
    assert normal_form(theory.complete().reply.theory, "y*x") == "2*x*y"
    assert capsys.readouterr().out == "hello\n"


def test_a_note_is_printed_once(capsys):
    theory = Theory("generators x, y\nrelation y*x*y = x*y*x\n")
    assert all("may not be unique" in theory.reduce(text).reply.notes[0] for text in ("x", "y"))
    assert capsys.readouterr().err.count("may not be unique") == 1


def test_the_process_is_told_when_a_theory_is_let_go():
    shirshov.shutdown()
    theory = Theory("rota-baxter")
    result = theory.reduce("P(x)*P(y)")
    (process,) = _pool._workers
    assert len(process.theories) == 1
    del theory
    gc.collect()
    assert process.theories == set()
    assert "lambda" in result.reply.latex


def test_threads_get_their_own_answers():
    theory = Theory("yx = 2xy")
    with ThreadPoolExecutor(5) as threads:
        found = [*threads.map(lambda n: theory.reduce(f"y^{n}*x").reply.text, range(2, 60))]
    assert found == [f"{2**n}*x*y^{n}" for n in range(2, 60)]


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods()[:2])
def test_a_process_pool_leaves_our_own_process_alone(method):
    theory = Theory("yx = 2xy")
    before = [*_pool._workers]
    with ProcessPoolExecutor(2, mp_context=multiprocessing.get_context(method)) as pool:
        assert [result.reply.latex for result in pool.map(theory.reduce, ["yx", "yyx"])] == ["2 x y", "4 x y^{2}"]
        assert pool.submit(theory.reduce, "(x").exception().column == 1
    assert normal_form(theory, "yx") == "2*x*y"
    assert _pool._workers == before


def test_the_fingerprint_tells_the_order_of_the_generators() -> None:
    first, second = (Theory("ab = ba", generators=[*names]) for names in ("ab", "ba"))
    assert first.fingerprint != second.fingerprint
