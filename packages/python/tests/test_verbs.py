"""Each verb and each flag of the command has its form in Python, and gives the command's answer."""

import inspect
import json
import re
import subprocess
import typing
import urllib.request
from fractions import Fraction

import pytest

import shirshov
from shirshov import _locate
from shirshov.options import keyword_of

#: A result has these forms without being asked.
FORMS = {"--json", "--latex", "--help"}


def command(*arguments):
    return subprocess.run([*_locate.command()[:-1], *arguments], capture_output=True, encoding="utf-8")


VERBS = re.findall(r"^  ([a-z]+) \[options\] ?(\S*)", command("--help").stdout, re.MULTILINE)


def test_the_verbs_were_found():
    assert {"list", "check", "playground"} < {verb for verb, _ in VERBS}


@pytest.mark.parametrize(("verb", "first"), VERBS)
def test_every_flag_is_a_keyword(verb, first):
    function = getattr(shirshov, verb)
    own = [name for name, p in inspect.signature(function).parameters.items() if p.kind is p.KEYWORD_ONLY]
    (shared,) = typing.get_args(typing.get_type_hints(function)["options"])
    flags = set(re.findall(r"^  (--[a-z-]+)", command(verb, "--help").stdout, re.MULTILINE)) - FORMS
    assert {*own, *shared.__annotations__} - {"progress", "quiet"} == set(map(keyword_of, flags))
    assert all(f"{name}:" in function.__doc__ for name in own)
    assert getattr(shirshov.Theory, verb, None) is (function if first == "<theory>" else None)


@pytest.mark.parametrize(
    ("verb", "operands", "options", "flags"),
    [
        ("list", [], {}, []),
        ("show", ["rota-baxter"], {"set": {"lambda": Fraction(1, 2)}}, ["--set", "lambda=1/2"]),
        ("check", ["P(u)P(v) = P(uv)"], {"notation": "floor"}, ["--notation", "floor"]),
        ("ambiguities", ["rota-baxter"], {}, []),
        ("reduce", ["rota-baxter", "-P(x)*P(y)"], {"trace": True}, ["--trace"]),
        ("equal", ["rota-baxter", "P(x)*P(y)", "-x"], {}, []),
        ("complete", ["yxy = xyx"], {"max_size": 6}, ["--max-size", "6"]),
        ("basis", ["rota-baxter"], {"generators": ["x", "y"], "max_size": 2}, ["--generators=x,y", "--max-size=2"]),
        ("dimensions", ["quantum-plane"], {"max_size": 4}, ["--max-size=4"]),
        ("dual", ["quantum-plane"], {}, []),
        (
            "identities",
            ["rota-baxter"],
            {"define": "u*v = P(u)*v - v*P(u) + lambda*u*v", "as_": "pre-lie"},
            ["--define", "u*v = P(u)*v - v*P(u) + lambda*u*v", "--as", "pre-lie"],
        ),
        ("classify", ["yx -> a*xy + xx"], {"parameters": "a"}, ["--parameters=a"]),
        ("integrate", ["x*x'"], {"commutative": True}, ["--commutative"]),
        ("solve", ["u'' = f", "u(0) = 0", "u(1) = 0"], {}, []),
    ],
)
def test_the_answer_is_that_of_the_command(verb, operands, options, flags):
    reply = getattr(shirshov, verb)(*operands, **options).reply
    printed = command(verb, *operands, *flags, "--json")
    assert (reply.data, reply.exit_code) == (json.loads(printed.stdout), printed.returncode)
    assert reply.latex == command(verb, *operands, *flags, "--latex").stdout.removesuffix("\n")


def test_files_are_written_and_read_in_the_present_folder(tmp_path, monkeypatch):
    theory = shirshov.Theory("rota-baxter")
    monkeypatch.chdir(tmp_path)
    theory.check(certificate="proof.json")
    assert shirshov.verify(tmp_path / "proof.json").reply.data["valid"] is True


def test_a_script_for_another_system_is_the_text():
    script = shirshov.show("yx = 2xy", format="singular", max_size=5).reply.text
    assert script == command("show", "yx = 2xy", "--format=singular", "--max-size=5").stdout.removesuffix("\n")


def test_no_string_is_taken_for_a_flag_or_for_standard_input():
    assert shirshov.reduce("-yx + xy = 0", "-yx").reply.data["result"] == "-x*y"
    assert shirshov.reduce("rota-baxter", "-h").reply.data["result"] == "-h"
    for ask in (lambda: shirshov.reduce("rota-baxter", "-"), lambda: shirshov.check("-"), lambda: shirshov.verify("-")):
        with pytest.raises(shirshov.InputError):
            ask()


def test_bad_input_has_its_place_and_cause():
    with pytest.raises(shirshov.InputError) as caught:
        shirshov.Theory("generators x, y\nrelation x*(y = 1\n")
    assert (caught.value.source, caught.value.line) == ("theory", 2)
    assert f":2:{caught.value.column}: {caught.value.cause}" in str(caught.value)


@pytest.mark.parametrize("options", [{"max_size": -1}, {"timeout": 0}, {"set": {"mu": 1}}])
def test_a_bad_option_is_named(options):
    with pytest.raises(shirshov.InputError) as caught:
        shirshov.check("rota-baxter", **options)
    assert [caught.value.option] == [*options]


@pytest.mark.parametrize(
    ("theory", "options"), [("rota-baxter", {"maxsize": 3}), ("rota-baxter", {"set": {"lambda": 0.1}}), (None, {})]
)
def test_a_wrong_call_is_a_type_error(theory, options):
    with pytest.raises(TypeError):
        shirshov.check(theory, **options)


@pytest.mark.skipif(not (_locate._program().parent / "playground").exists(), reason="the page is not built")
def test_the_playground_is_served_until_shutdown():
    address = shirshov.playground(port=0).reply.data["address"]
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(address, timeout=20) as page:
        assert b"Shirshov" in page.read()
    servers = [*shirshov._pool._servers]
    shirshov.shutdown()
    assert [server.is_running for server in servers] == [False]
