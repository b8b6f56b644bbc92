"""Runs what the guide and the package's README show.

A `pycon` block is a session at the prompt, and a `python` block is a script. A block with `file=NAME` is saved
under that name.
"""

import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest

import shirshov

ROOT = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize("page", ["docs/python.md", "packages/python/README.md"])
def test_the_page_shows_what_really_happens(page: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.M | re.S)
    assert any(language == "pycon" for language, _, _ in blocks)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    names: dict[str, object] = {}
    for language, name, body in blocks:
        if name:
            Path(name).write_text(body, "utf-8")
        elif language == "pycon":
            session = doctest.DocTestParser().get_doctest(body, names, page, page, 0)
            assert runner.run(session, clear_globs=False).failed == 0
            names = session.globs
        elif language == "python":
            Path("script.py").write_text(body, "utf-8")
            subprocess.run([sys.executable, "script.py"], check=True, timeout=120)
    shirshov.shutdown()
