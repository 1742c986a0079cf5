"""Pure-Python wheels for the browser, made from what is installed here."""

import base64
import hashlib
import zipfile
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from rcteach.exercises.book import ROOT
from rcteach.language import ENGLISH, language
from rcteach.language.catalogues import catalogue, without_sources
from rcteach.views import fonts

_PACKAGE = Path(__file__).resolve().parents[1]
_ONLY_JAVASCRIPT = {"jupyterlab-widgets", "widgetsnbextension"}
# A compiled module in these packages only speeds up a Python one that comes with it.
_NOT_PORTABLE = {".so", ".pyd", ".dll", ".dylib", ".exe", ".pyc"}
_NOT_SHIPPED = {"..", "__pycache__", "tests"}
_OF_THE_INSTALLATION = {"RECORD", "WHEEL", "INSTALLER", "REQUESTED", "direct_url.json"}
_NOT_OF_THE_BROWSER = {"__main__.py", "__pycache__", "_book", "cli", "locales", "publishing", "worksheets"}


def _write_wheel(folder: Path, name: str, version: str, files: Mapping[str, bytes]) -> Path:
    """The same files give the same bytes."""
    stem = f"{name.replace('-', '_')}-{version}"
    info = next(path.split("/")[0] for path in files if path.endswith(".dist-info/METADATA") and path.count("/") == 1)
    tags = b"Wheel-Version: 1.0\nGenerator: rcteach\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    whole = dict(sorted({**files, f"{info}/WHEEL": tags}.items()))
    record = "".join(
        f'"{path}",sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")},{len(data)}\n'
        for path, data in whole.items()
    )
    whole[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = folder / f"{stem}-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for path, data in whole.items():
            archive.writestr(zipfile.ZipInfo(path), data, zipfile.ZIP_DEFLATED)
    return wheel


def _needs(distribution: metadata.Distribution, python: str) -> list[str]:
    browser = {
        "extra": "",
        "os_name": "posix",
        "platform_machine": "wasm32",
        "platform_system": "Emscripten",
        "python_full_version": python,
        "python_version": python.rpartition(".")[0],
        "sys_platform": "emscripten",
    }
    requirements = map(Requirement, distribution.requires or ())
    names = {canonicalize_name(each.name) for each in requirements if not each.marker or each.marker.evaluate(browser)}
    return sorted(names - _ONLY_JAVASCRIPT)


def _portable_files(distribution: metadata.Distribution) -> dict[str, bytes]:
    return {
        path.as_posix(): path.read_binary()
        for path in distribution.files or ()
        if _NOT_SHIPPED.isdisjoint(path.parts)
        and path.suffix not in _NOT_PORTABLE
        and not (path.parent.suffix == ".dist-info" and path.name in _OF_THE_INSTALLATION)
    }


def installed_wheels(names: Iterable[str], python: str, folder: Path) -> dict[Path, list[str]]:
    """A wheel for each name and for all that it needs under that release of Python, each with its direct needs."""
    wheels, waiting = {}, list(names)
    for name in waiting:
        distribution = metadata.distribution(name)
        needs = _needs(distribution, python)
        wheels[_write_wheel(folder, name, distribution.version, _portable_files(distribution))] = needs
        waiting += [each for each in needs if each not in waiting]
    return wheels


def own_wheel(folder: Path) -> Path:
    """What a notebook can use of rcteach, fixed in this process's language."""
    paths = [
        path
        for path in _PACKAGE.rglob("*")
        if path.is_file() and _NOT_OF_THE_BROWSER.isdisjoint(path.relative_to(_PACKAGE).parts)
    ]
    paths += [_PACKAGE / "publishing" / name for name in ("__init__.py", "lite_kernel.py")]
    files = {_inside(path): path.read_bytes() for path in paths}
    files["rcteach/_book/book.toml"] = (ROOT / "book.toml").read_bytes()
    files["rcteach/__init__.py"] += (
        f'\n\nimport_module("rcteach.publishing.lite_kernel").start("{language()}")\n'.encode()
    )
    if language() != ENGLISH:
        path, compiled = without_sources(language(), "package")
        files[_inside(path)] = compiled
        files[_inside(fonts.FOR_CHARTS)] = fonts.subset("".join(catalogue(language(), "package").values()))
    version = metadata.version("rcteach")
    # IPython runs this first, so that `lite_kernel` is there for a cell that imports pandas before rcteach.
    files[f"rcteach-{version}.data/data/etc/ipython/startup/load_rcteach.py"] = b'__import__("rcteach")\n'
    files[f"rcteach-{version}.dist-info/METADATA"] = (
        f"Metadata-Version: 2.1\nName: rcteach\nVersion: {version}\n".encode()
    )
    return _write_wheel(folder, "rcteach", version, files)


def _inside(path: Path) -> str:
    return path.resolve().relative_to(_PACKAGE.parent).as_posix()
