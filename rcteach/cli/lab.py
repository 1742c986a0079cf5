"""`rcteach lab`: the student's own copy of the notebooks, in JupyterLab."""

import argparse
import asyncio
import json
import os
import tempfile
from pathlib import Path

from rcteach.calc import InputError
from rcteach.cli import serving
from rcteach.cli.workbook import copy_notebooks, edition_of
from rcteach.exercises.book import NOTEBOOKS, book
from rcteach.language import ENGLISH, language, tr

DEFAULT_NAME = "rcteach-workbook"
_SETTINGS = Path(__file__).parent / "settings"


def run(arguments: argparse.Namespace) -> int:
    serving.check_port(arguments.port)
    folder = Path(os.path.expanduser(arguments.folder or f"~/{DEFAULT_NAME}")).resolve()
    if folder != NOTEBOOKS.resolve():
        _copy(folder)
    if not arguments.copy_only:
        with tempfile.TemporaryDirectory(prefix="rcteach-lab-", ignore_cleanup_errors=True) as scratch:
            _serve(folder, arguments.port, arguments.no_browser, lab_options(Path(scratch)))
    return 0


def _copy(folder: Path) -> None:
    shipped = {name: edition_of(name) for name in book().notebooks}
    try:
        report = copy_notebooks(shipped, folder)
    except OSError as error:
        raise InputError(
            tr(
                "The notebooks cannot be copied to {folder}: {strerror}. Name another folder.",
                folder=folder,
                strerror=error.strerror,
            )
        ) from None
    lines = [
        tr("Your notebooks are in {folder}", folder=folder)
        + (tr(" ({added} added)", added=len(report.added)) if report.added else "")
    ]
    lines += [tr("Refreshed {name}", name=name) for name in report.refreshed]
    lines += [tr("Left {name}, which you changed.", name=name) for name in report.kept]
    lines += [
        tr("Left {name}, which you changed. For its new edition, rename yours and run this again.", name=name)
        for name in report.outdated
    ]
    print(*lines, *filter(None, [report.warning]), sep="\n", flush=True)


def lab_options(scratch: Path) -> dict[str, object]:
    """JupyterLab's options, on a student's own machine or under a hub. `scratch` must last as long as the server."""
    options: dict[str, object] = {
        "LabApp.default_url": f"/lab/tree/{book().notebooks[0]}",
        "ServerApp.contents_manager_class": "rcteach.cli.contents.Contents",
        # These keep JupyterLab off the network: no news, no check for updates and no extension store.
        "LabApp.app_settings_dir": _SETTINGS,
        "LabApp.check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "LabApp.extension_manager": "readonly",
    }
    return options if language() == ENGLISH else options | _in_chinese(scratch)


def _in_chinese(scratch: Path) -> dict[str, object]:
    """Options for JupyterLab's menus, and a font for its pages."""
    from rcteach.cli import menus
    from rcteach.views import fonts

    menus.complete()
    settings = json.loads((_SETTINGS / "overrides.json").read_bytes())
    settings["@jupyterlab/translation-extension:plugin"] = {"locale": language().replace("-", "_")}
    (scratch / "overrides.json").write_text(json.dumps(settings), encoding="utf-8")
    face = f'@font-face{{font-family:"{fonts.FAMILY}";src:url({fonts.extracted(scratch).name});{fonts.RANGE}}}'
    (scratch / "custom.css").write_text(face + fonts.page_rules(), encoding="utf-8")
    return {
        "LabApp.app_settings_dir": scratch,
        "LabApp.custom_css": True,
        "ServerApp.tornado_settings": {"static_custom_path": [str(scratch)]},
    }


def _serve(folder: Path, port: int | None, no_browser: bool, others: dict[str, object]) -> None:
    from jupyterlab.labapp import LabApp

    serving.prefer_this_python()
    options = {
        "ServerApp.root_dir": folder,
        "ServerApp.ip": serving.LOOPBACK,
        "ServerApp.allow_root": True,
    }
    options |= others
    options |= {} if port is None else {"ServerApp.port": port}
    argv = [f"--{name}={value}" for name, value in options.items()] + (["--no-browser"] if no_browser else [])
    print(tr("Opening JupyterLab. Keep this window open while you work; press Ctrl+C here to stop."), flush=True)
    server = LabApp.initialize_server(argv=argv)
    if not server.identity_provider.token:  # The user's own Jupyter settings have switched it off.
        server.identity_provider.token = serving.new_token()
        server.identity_provider.token_generated = True
    server.start()
    # A request that is still open, such as a first opening, holds a thread that would keep Python from ending.
    loop = server.io_loop.asyncio_loop
    if waiting := asyncio.all_tasks(loop):
        for task in waiting:
            task.cancel()
        loop.run_until_complete(asyncio.wait(waiting, timeout=5))
