"""Builds the package for pip (PEP 517 and 660).

It needs nothing but Python, so pip needs no network, even in an environment without setuptools. It also writes down
where the clone is, which is how the installed package finds Shirshov.
"""

import base64
import hashlib
import io
import tarfile
import tomllib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = tomllib.loads((HERE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
STEM = f"{PROJECT['name']}-{PROJECT['version']}"
METADATA = f"""Metadata-Version: 2.4
Name: {PROJECT["name"]}
Version: {PROJECT["version"]}
Summary: {PROJECT["description"]}
License-Expression: {PROJECT["license"]}
Requires-Python: {PROJECT["requires-python"]}
""".encode()
WHEEL = b"Wheel-Version: 1.0\nGenerator: shirshov\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _sources() -> list[Path]:
    return sorted(path for path in (HERE / "src").rglob("*") if path.suffix in (".py", ".typed"))


def _write_wheel(folder: str, content: dict[str, bytes]) -> str:
    files = {**content, f"{STEM}.dist-info/METADATA": METADATA, f"{STEM}.dist-info/WHEEL": WHEEL}
    record = f"{STEM}.dist-info/RECORD"
    lines = [
        f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},{len(data)}\n"
        for name, data in files.items()
    ]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    wheel = f"{STEM}-py3-none-any.whl"
    with zipfile.ZipFile(Path(folder, wheel), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return wheel


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    files = {path.relative_to(HERE / "src").as_posix(): path.read_bytes() for path in _sources()}
    return _write_wheel(wheel_directory, {**files, "shirshov/clone.txt": bytes(HERE.parent.parent)})


def build_editable(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    return _write_wheel(wheel_directory, {"shirshov.pth": bytes(HERE / "src")})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        for path in [HERE / "pyproject.toml", HERE / "build_backend.py", *_sources()]:
            archive.add(path, f"{STEM}/{path.relative_to(HERE).as_posix()}")
        entry = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        entry.size = len(METADATA)
        archive.addfile(entry, io.BytesIO(METADATA))
    return f"{STEM}.tar.gz"
