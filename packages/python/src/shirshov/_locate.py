"""Finds Node and the built command."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from .errors import ProcessError

OLDEST_NODE = (20, 19)
_NEEDS_NODE = f"Shirshov needs Node.js {OLDEST_NODE[0]}.{OLDEST_NODE[1]} or later"
_NODE_ADVICE = "Install it and put it on the PATH, or set SHIRSHOV_NODE to its path."


def _node() -> str:
    name = os.environ.get("SHIRSHOV_NODE") or "node"
    node = shutil.which(name)
    if node is None:
        raise ProcessError(f'{_NEEDS_NODE}, and "{name}" was not found. {_NODE_ADVICE}')
    try:
        said = subprocess.run([node, "--version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60).stdout
    except (OSError, subprocess.TimeoutExpired) as error:
        raise ProcessError(f"{_NEEDS_NODE}, and {node} does not run: {error}") from None
    version = re.match(r"v(\d+)\.(\d+)\S*", said.decode(errors="replace"))
    if version is None or (int(version[1]), int(version[2])) < OLDEST_NODE:
        found = f"is {version[0]}" if version else "does not tell its version"
        raise ProcessError(f"{_NEEDS_NODE}, and {node} {found}. {_NODE_ADVICE}")
    return node


def _clone() -> Path | None:
    """The clone from which this package was installed, or in which it lies."""
    here = Path(__file__).resolve().parent
    record = here / "clone.txt"
    root = Path(os.fsdecode(record.read_bytes())) if record.exists() else here.parent.parent.parent.parent
    return root if (root / "packages" / "shirshov").is_dir() else None


def _unbuilt(clone: Path) -> ProcessError:
    return ProcessError(f'The clone {clone} is not built. Run "pnpm install" there, and then "pnpm build".')


def _program() -> Path:
    if given := os.environ.get("SHIRSHOV_CLI"):
        path = Path(shutil.which(given) or given).expanduser()
        if not path.exists():
            raise ProcessError(f"SHIRSHOV_CLI is {given}, and there is no such file or folder.")
        if path.is_dir() and not (path / "dist" / "cli.js").exists():
            raise _unbuilt(path)
        return path / "dist" / "cli.js" if path.is_dir() else path
    clone = _clone()
    if clone and (clone / "dist" / "cli.js").exists():
        return clone / "dist" / "cli.js"
    if installed := shutil.which("shirshov"):
        return Path(installed)
    if clone:
        raise _unbuilt(clone)
    raise ProcessError(
        'Shirshov was not found. Put the command "shirshov" on the PATH, or set SHIRSHOV_CLI to a built clone.'
    )


def command() -> list[str]:
    """The command line of a process that answers requests."""
    node, program = _node(), _program().resolve()
    return [*([node] if program.suffix == ".js" else []), str(program), "--serve"]
