"""The package in a real Jupyter kernel."""

import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import nbformat
import pytest
from jupyter_client.manager import start_new_kernel
from nbclient import NotebookClient

TOUR = Path(__file__).resolve().parents[3] / "examples/tour.ipynb"


@pytest.fixture(autouse=True)
def this_python(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    """The kernel runs in the environment of the tests, whatever other kernels the machine has."""
    spec = tmp_path / "kernels/python3/kernel.json"
    spec.parent.mkdir(parents=True)
    arguments = '"-m", "ipykernel_launcher", "-f", "{connection_file}"'
    spec.write_text(f'{{"argv": ["{Path(sys.executable).as_posix()}", {arguments}], "display_name": "test"}}')
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path), prepend=os.pathsep)


@pytest.fixture
def kernel() -> Iterator[tuple[Any, Any]]:
    manager, client = start_new_kernel(kernel_name="python3")
    yield manager, client
    client.stop_channels()
    manager.shutdown_kernel()


def test_the_tour_runs_and_shows_mathematics() -> None:
    notebook = nbformat.read(TOUR, as_version=4)  # type: ignore[no-untyped-call]
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert not any(cell.outputs or cell.execution_count for cell in cells)
    NotebookClient(notebook, timeout=120).execute()
    outputs = [output for cell in cells for output in cell.outputs]
    assert not [output for output in outputs if output.output_type == "error"]
    shown = [output.data for output in outputs if output.output_type == "execute_result"]
    assert sum("text/latex" in each for each in shown) >= 12
    assert sum("image/svg+xml" in each for each in shown) == 2
    assert shown[-1]["text/plain"] == "[6, 12, 24, 60]"


def test_an_interrupt_keeps_the_relations_and_the_kernel_goes_on(kernel: tuple[Any, Any]) -> None:
    manager, client = kernel
    client.execute(
        "import shirshov\n"
        "braid = shirshov.Theory('aba = bab', quiet=True)\n"
        "found = braid.complete(progress=lambda text: print('working', flush=True))"
    )
    while "working" not in client.get_iopub_msg(timeout=60)["content"].get("text", ""):
        pass
    time.sleep(0.5)
    manager.interrupt_kernel()
    assert client.get_shell_msg(timeout=60)["content"]["status"] == "ok"
    client.execute(
        "assert found.interrupted and found.status == 'undecided'\n"
        "assert 'b*a*a*b*a -> a*b*a*a*b' in found.relations\n"
        "assert braid.reduce('bab').result == 'a*b*a'"
    )
    answer = client.get_shell_msg(timeout=60)["content"]
    assert answer["status"] == "ok", answer
