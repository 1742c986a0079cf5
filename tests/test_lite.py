"""The browser edition, served from loopback to a Chromium that can reach no other host."""

import json
import os
import subprocess
import sys
import threading
import zipfile
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from browser import CHROMIUM, OFFLINE, drag
from playwright.sync_api import expect, sync_playwright

from rcteach.calc import InputError
from rcteach.exercises.book import NOTEBOOKS
from rcteach.publishing import builders, lite, lite_runtime
from rcteach.publishing.lite import add_lite, lite_link
from rcteach.publishing.lite_runtime import VARIABLE, write_runtime

CHAPTER = "design/03-flexure.ipynb"
ONLY_LOOPBACK = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
# openpyxl comes on demand as pandas does, but from the site.
ON_DEMAND = """import sys
before = "openpyxl" in sys.modules
import rcteach.spreadsheets.xlsx
print("Loaded:", before, "openpyxl" in sys.modules)"""
# Some chapters import pandas before rcteach. The error is caught so that Run All goes on.
BEFORE_RCTEACH = """try:
    import pandas
except ImportError as error:
    print("Caught:", error)"""


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def opened(site, name):
    """The site is served as a subfolder, as a university's server would."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE + ONLY_LOOPBACK)
                page = browser.new_page(viewport={"width": 1366, "height": 3000})
                page.set_default_timeout(300_000)
                page.goto(f"http://127.0.0.1:{server.server_port}/{site.name}/{lite_link(name)}")
                yield page
                browser.close()
        finally:
            server.shutdown()


def shortened(name, wanted):
    """The chapter's title and first cell of code, its cells that start in a wanted way, and our two."""
    notebook = json.loads((NOTEBOOKS / name).read_bytes())
    title, *cells = notebook["cells"]
    first, *rest = (cell for cell in cells if cell["cell_type"] == "code")
    notebook["cells"] = [title, first, *(cell for cell in rest if "".join(cell["source"]).startswith(wanted))]
    notebook["cells"].insert(-1, {**first, "id": "on-demand", "source": ON_DEMAND})
    notebook["cells"].insert(1, {**first, "id": "before-rcteach", "source": BEFORE_RCTEACH})
    return json.dumps(notebook).encode()


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("www") / "course"
    add_lite(folder, {CHAPTER: shortened(CHAPTER, ('exercise("ws-3-3")', 'figure(\n    "strength-curve"'))})
    return folder


def test_a_student_with_only_a_browser_drags_a_slider_and_is_marked(chromium, site):
    with opened(site, CHAPTER) as page:
        page.locator("#jp-main-statusbar").get_by_text("(Pyodide) | Idle").wait_for()
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_role("menuitem", name="Run All Cells", exact=True).click()

        # The last cell is a chart, and matplotlib is out of reach. It says so, with no traceback.
        error = page.locator(".jp-RenderedText[data-mime-type='application/vnd.jupyter.stderr']")
        error.first.wait_for()
        expect(error).to_contain_text(["This needs matplotlib, which could not be downloaded"])
        expect(error).not_to_contain_text("Traceback")
        expect(page.locator(".jp-OutputArea-output", has_text="Loaded:")).to_have_text("Loaded: False True")
        expect(page.locator(".jp-OutputArea-output", has_text="Caught:")).to_contain_text(
            "This needs pandas, which could not be downloaded"
        )

        # By hand: 108 × (19.5 − 1.513)/12 = 161.9 kip·ft, and with d = 39 in, 337.4.
        live = page.locator(".rc-live:has(.rc-stage)")
        panel = live.locator(".rc-panel")
        expect(panel).to_contain_text("161.9 kip·ft", timeout=60_000)
        live.scroll_into_view_if_needed()
        drag(page, live.locator(".widget-slider", has_text="effective depth"), 1.05)
        expect(panel).to_contain_text("337.4 kip·ft", timeout=60_000)

        # With d for the lever arm: 108 × 19.5/12 = 175.5 kip·ft.
        answer = page.locator(".rc-answer", has_text="nominal moment").first
        for typed, verdict in (("175.5 kip-ft", "✗ Too high"), ("22.4 t-m", "Right")):
            expect(answer).not_to_contain_text(verdict)
            answer.locator("input").fill(typed)
            answer.locator("input").press("Enter")
            expect(answer).to_contain_text(verdict, timeout=60_000)


def test_a_kernel_starts_from_the_site_alone_and_takes_the_rest_from_pyodide(site):
    folder = site / "lite" / "pyodide"
    packages = json.loads((folder / "pyodide-lock.json").read_bytes())["packages"]
    for name in ("pint", "fsrs", "openpyxl", "tqdm"):
        assert all((folder / packages[each]["file_name"]).is_file() for each in (name, *packages[name]["depends"]))
    assert all(packages[name]["file_name"].startswith("https://") for name in ("pandas", "matplotlib", "numpy"))
    assert not {"jupyterlab", "typst", "voila", "noto-cjk-sans-otc"} & set(packages)


def test_a_named_pyodide_needs_neither_npm_nor_pip(site, tmp_path, monkeypatch):
    monkeypatch.setenv(VARIABLE, str(site / "lite" / "pyodide"))
    monkeypatch.setattr(lite_runtime, "_succeeds", lambda *_: False)
    monkeypatch.setattr(lite_runtime.lite_wheels, "installed_wheels", lambda *_: {})  # slow, and not in question
    write_runtime(tmp_path / "again", next(site.glob("lite/extensions/@jupyterlite/*/static/pypi")))
    for pattern in ("pyodide.asm.wasm", "micropip-*.whl"):
        assert (
            next(tmp_path.glob(f"again/{pattern}")).read_bytes()
            == next(site.glob(f"lite/pyodide/{pattern}")).read_bytes()
        )


def test_the_chinese_wheel_needs_no_babel_and_no_whole_font(tmp_path):
    make = "import pathlib; from rcteach.publishing.lite_wheels import own_wheel; own_wheel(pathlib.Path())"
    subprocess.run([sys.executable, "-c", make], cwd=tmp_path, env=os.environ | {"RCTEACH_LANG": "zh-TW"}, check=True)
    wheel = next(tmp_path.glob("*.whl"))
    assert wheel.stat().st_size < 3e6
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path)
    use = """if True:
        import sys, warnings
        import matplotlib.figure, matplotlib.backends.backend_agg, ipywidgets, anywidget, sympy, sqlite3
        sys.modules["babel"] = sys.modules["noto_cjk_sans_otc"] = None
        sys.platform = "emscripten"
        warnings.filterwarnings("error", "Glyph")
        import rcteach
        assert rcteach.__file__.startswith(sys.argv[1])
        from rcteach.language import tr
        from rcteach.views.charts import Chart, new_axes
        Chart(new_axes(tr("effective depth"), tr("strain")), "")._repr_mimebundle_()
        print(rcteach.exercise("ws-3-3")._repr_mimebundle_()["text/plain"])
    """
    command = [sys.executable, "-X", "utf8", "-c", use, str(tmp_path)]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert "梁" in done.stdout, done.stderr


@pytest.mark.parametrize("content", [None, b"not an archive"])
def test_a_wrong_pyodide_is_refused_and_nothing_is_written(content, tmp_path, monkeypatch):
    if content:
        (tmp_path / "pyodide.tgz").write_bytes(content)
    monkeypatch.setenv(VARIABLE, str(tmp_path / "pyodide.tgz"))
    with pytest.raises(InputError, match=r"pyodide\.tgz is not an archive or folder of Pyodide"):
        add_lite(tmp_path / "site", {})
    assert not (tmp_path / "site").exists()


def test_with_no_npm_it_names_both_ways_out(tmp_path, monkeypatch):
    monkeypatch.delenv(VARIABLE, raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=f"Install Node.js.*{VARIABLE}"):
        add_lite(tmp_path, {})


def test_a_missing_extra_says_how_to_install_it(monkeypatch):
    monkeypatch.setattr(builders, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"pip install.*jupyterlite-core"):
        lite.check_installed()
