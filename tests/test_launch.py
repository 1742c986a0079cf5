"""Set-up, packaging, and the student's copy of the notebooks."""

import json
import os
import runpy
import shutil
import subprocess
import sys
import zipfile

import pytest
from browser import lab_server

from rcteach.cli import main, workbook
from rcteach.cli.workbook import RECORD, copy_notebooks
from rcteach.exercises.book import NOTEBOOKS, ROOT, book


def test_an_upgrade_refreshes_only_untouched_notebooks(tmp_path):
    names = ("untouched", "edited", "sub/deleted")
    assert copy_notebooks(dict.fromkeys(names, b"old\n"), tmp_path).added == list(names)
    (tmp_path / "untouched").write_bytes(b"old\r\n")
    (tmp_path / "edited").write_bytes(b"my work")
    (tmp_path / "sub/deleted").unlink()
    for refreshed, added in ((["untouched"], ["sub/deleted"]), ([], [])):
        report = copy_notebooks(dict.fromkeys(names, b"new\n"), tmp_path)
        assert (report.refreshed, report.outdated, report.added) == (refreshed, ["edited"], added)
    assert [(tmp_path / name).read_bytes() for name in names] == [b"new\n", b"my work", b"new\n"]


@pytest.mark.parametrize("older_record", [False, True])
def test_a_notebook_that_was_only_run_and_saved_is_refreshed(tmp_path, older_record):
    def notebook(*sources, **others):
        return json.dumps({"cells": [{"cell_type": "code", "source": each, **others} for each in sources]}).encode()

    names, run = ("run", "edited"), notebook(["a\n", "b"], "", outputs=["1"])
    copy_notebooks(dict.fromkeys(names, notebook("a\nb")), tmp_path)
    if older_record:
        digests = json.loads((tmp_path / RECORD).read_bytes())["notebooks"]
        (tmp_path / RECORD).write_text(json.dumps({"format": 1, "notebooks": digests}))
    (tmp_path / "run").write_bytes(run)
    (tmp_path / "edited").write_bytes(notebook("a\nb", "# my note"))
    report = copy_notebooks(dict.fromkeys(names, notebook("a\nb")), tmp_path)
    assert (report.kept, report.refreshed) == (["edited"], []) and (tmp_path / "run").read_bytes() == run
    report = copy_notebooks(dict.fromkeys(names, notebook("new")), tmp_path)
    assert (report.outdated, report.refreshed) == (["edited"], ["run"])
    assert b"my note" in (tmp_path / "edited").read_bytes() and (tmp_path / "run").read_bytes() == notebook("new")


def test_a_record_of_format_1_is_read(tmp_path):
    digest = "cba06b5736faf67e54b07b561eae94395e774c517a7d910a54369e1263ccfbd4"  # sha256sum of "old"
    (tmp_path / RECORD).write_text(json.dumps({"format": 1, "notebooks": {"a": digest}}), encoding="utf-8-sig")
    (tmp_path / "a").write_bytes(b"old")
    assert copy_notebooks({"a": b"new"}, tmp_path).refreshed == ["a"]


@pytest.mark.parametrize("record", [b"", b"\xff\xfe{", b"[]", b'{"format": 2, "notebooks": {}}', None])
def test_without_a_usable_record_nothing_is_overwritten(tmp_path, record):
    (tmp_path / "a").write_bytes(b"someone's work")
    if record is not None:
        (tmp_path / RECORD).write_bytes(record)
    report = copy_notebooks({"a": b"new", "b": b"new"}, tmp_path)
    assert (report.outdated, report.added, (tmp_path / "a").read_bytes()) == (["a"], ["b"], b"someone's work")
    if record is not None:
        assert report.warning and (tmp_path / RECORD).read_bytes() == record


def test_lab_says_what_it_left(tmp_path, capsys):
    folder = tmp_path / "我的 筆記"
    assert main(["lab", str(folder), "--copy-only"]) == 0
    (folder / "index.ipynb").write_text("{}")
    assert main(["lab", str(folder), "--copy-only"]) == 0
    assert "Left index.ipynb, which you changed" in capsys.readouterr().out
    assert main(["lab", str(folder / "index.ipynb"), "--copy-only"]) == 2
    assert "Name another folder" in capsys.readouterr().err


@pytest.mark.parametrize("words", [["lab", "--copy-only"], ["build"]])
def test_a_notebook_that_the_installation_lacks_is_named(tmp_path, monkeypatch, capsys, words):
    monkeypatch.setattr(workbook, "NOTEBOOKS", tmp_path / "lost")
    assert main([*words, str(tmp_path / "mine")]) == 2
    message = capsys.readouterr().err
    assert f"book.toml lists {tmp_path / 'lost' / 'index.ipynb'}" in message and str(tmp_path / "mine") not in message
    assert not (tmp_path / "mine").exists()


def test_the_server_is_on_loopback_with_a_token_whatever_the_users_settings(tmp_path):
    config = {"ServerApp": {"ip": "localhost"}, "IdentityProvider": {"token": ""}}
    with lab_server(tmp_path, config) as server:
        assert server["hostname"] == "127.0.0.1" and len(server["token"]) >= 32


def test_the_wheel_carries_the_book(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    program = "import rcteach.cli as c; c.main(['lab', 'mine', '--copy-only']); "
    program += "import rcteach as r; r.exercise('ws-3-3').explore(); print(r.__file__)"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    run = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment, capture_output=True, check=True
    )
    assert b"site" + os.sep.encode() + b"rcteach" in run.stdout
    assert all((tmp_path / "mine" / name).read_bytes() == (NOTEBOOKS / name).read_bytes() for name in book().notebooks)


def test_run_py_installs_once_and_recovers_from_an_interruption(tmp_path, monkeypatch):
    """pip and venv are stood in for here; .ci/run uses the real ones."""
    for name in ("run.py", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    script, calls, pip_status = runpy.run_path(str(tmp_path / "run.py")), [], [1, 0, 0, 0]

    def call(command, **_):
        calls.append(command[2])
        os.makedirs(os.path.dirname(script["PYTHON"]), exist_ok=True)
        open(script["PYTHON"], "w").close()
        return pip_status.pop(0) if command[2] == "pip" else 0

    def steps(testing):
        calls.clear()
        script["install"](testing)
        return calls

    monkeypatch.setattr(subprocess, "call", call)
    with pytest.raises(SystemExit, match="run this again"):
        steps(False)
    assert steps(False) == ["venv", "pip"]
    assert steps(False) == []
    assert steps(True) == ["pip"]
    assert steps(True) == steps(False) == []
    (tmp_path / "constraints.txt").write_text("sympy==1.14.0")
    assert steps(False) == ["venv", "pip"]
