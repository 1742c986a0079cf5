"""The JupyterLite edition: JupyterLab, Python and the notebooks as static files. docs/no-install.md is its manual."""

import json
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from rcteach.calc import InputError
from rcteach.language import language, tr
from rcteach.publishing.builders import require, run_builder

FOLDER = "lite"
_KERNEL = "@jupyterlite/pyodide-kernel-extension"
_EXTENSIONS = (_KERNEL, "@jupyter-widgets/jupyterlab-manager", "anywidget")
_KERNELSPEC = {"name": "python", "display_name": "Python (Pyodide)", "language": "python"}


def lite_link(name: str) -> str:
    """Where a notebook, named by its path under notebooks/, opens. It is relative to the site's root."""
    return f"{FOLDER}/lab/index.html?path={quote(name)}"


def check_installed() -> None:
    require("JupyterLite", "lite", ("jupyterlite_core", "jupyterlite_pyodide_kernel"))


def add_lite(site: Path, notebooks: Mapping[str, bytes]) -> None:
    """Writes the edition, in this process's language, into a new `lite` folder of the site."""
    # Imported here, since it loads only once `check_installed` has passed.
    from rcteach.publishing.lite_runtime import write_runtime

    with tempfile.TemporaryDirectory() as scratch:
        source, built, runtime = (Path(scratch, name) for name in ("source", "built", "runtime"))
        packages = write_runtime(runtime, _extension(_KERNEL) / "static" / "pypi")
        for name, content in notebooks.items():
            notebook = json.loads(content)
            notebook["metadata"]["kernelspec"] = _KERNELSPEC
            _write(source / "files" / name, notebook)
        _configure(source, packages)
        run_builder("JupyterLite", "jupyterlite_core", "build", "--output-dir", built, folder=source)
        shutil.move(runtime, built / "pyodide")
        shutil.copytree(built, site / FOLDER)


def _write(path: Path, content: Any) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")


def _extension(name: str) -> Path:
    from jupyter_core.paths import ENV_JUPYTER_PATH, jupyter_path

    for folder in (*ENV_JUPYTER_PATH, *jupyter_path()):
        if (path := Path(folder, "labextensions", name)).is_dir():
            return path
    raise InputError(tr("JupyterLab's extension {name} is missing. Install rcteach again.", name=name))


def _configure(source: Path, packages: list[str]) -> None:
    """The kernel loads `packages` as it starts, so a notebook needs no cell that installs them."""
    kernel = {"pyodideUrl": "./pyodide/pyodide.mjs", "loadPyodideOptions": {"packages": packages}}
    page = {"appName": "rcteach", "litePluginSettings": {f"{_KERNEL}:kernel": kernel}}
    _write(source / "jupyter-lite.json", {"jupyter-lite-schema-version": 0, "jupyter-config-data": page})
    locale = {"locale": language().replace("-", "_")}
    _write(source / "overrides.json", {"@jupyterlab/translation-extension:plugin": locale})
    build = {
        "apps": ["lab"],
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        # Whatever else this machine's JupyterLab has may need a server.
        "ignore_sys_prefix": ["federated_extensions"],
        "federated_extensions": [str(_extension(name)) for name in _EXTENSIONS],
    }
    _write(source / "jupyter_lite_config.json", {"LiteBuildConfig": build})
