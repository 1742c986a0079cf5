"""`rcteach build`, and the site that it makes, read in Chromium with every other host refused."""

import io
import json
import re
import subprocess
import sys
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup
from nbformat import reads, writes
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from pypdf import PdfReader

from rcteach.calc import InputError
from rcteach.cli import build, first_opening, main
from rcteach.cli.workbook import edition_of
from rcteach.exercises.book import book
from rcteach.publishing import builders, static_book
from rcteach.publishing.folder import replacing
from rcteach.publishing.pages import chapter_page, index_page

PHONE = {"width": 360, "height": 740}
BOND, MATERIALS = "design/06-bond.html", "design/01-materials.html"
FAULTS = """async () => {
  document.querySelectorAll("details").forEach((each) => (each.open = true));
  await MathJax.startup.promise;
  await document.fonts.ready;
  const copy = document.body.cloneNode(true);
  copy.querySelectorAll("mjx-container, pre, code, script, style").forEach((each) => each.remove());
  const root = document.documentElement;
  return [
    ...(`${document.title} ${copy.textContent}`.match(/.{0,30}(\\\\[a-z(\\[]|\\$|\\*\\*).{0,30}/gi) ?? []),
    ...[...document.querySelectorAll("mjx-merror, mjx-mtext[style*=red]")].map((each) => each.outerHTML),
    ...[...document.images].filter((each) => !each.naturalWidth).map((each) => `no image: ${each.alt}`),
    ...(root.scrollWidth > root.clientWidth ? [`${root.scrollWidth} px wide`] : []),
  ];
}"""


def built(folder, *words):
    command = [sys.executable, "-m", "rcteach", "build", str(folder), *words]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0 and "WARNING" not in done.stderr and "ERROR" not in done.stderr, done.stderr
    return folder


@pytest.fixture(scope="module")
def english(tmp_path_factory):
    return built(tmp_path_factory.mktemp("en") / "my book", "--chapters", "design-06", "01-materials.ipynb")


@pytest.fixture(scope="module")
def chinese(tmp_path_factory):
    return built(tmp_path_factory.mktemp("zh") / "書", "--lang", "zh-TW", "--chapters", "design-01", "errata")


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def reading(page, site):
    """Yields the site's address, which is below the host's root. Fails on any error, or any request elsewhere."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=site.parent))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    host, troubles = f"http://127.0.0.1:{server.server_port}/", []
    page.route(lambda url: not url.startswith(host), lambda route: (troubles.append(route.request.url), route.abort()))
    page.on("response", lambda got: got.status >= 400 and troubles.append(got.url))
    page.on("pageerror", lambda error: troubles.append(str(error)))
    try:
        yield f"{host}{site.name}/"
    finally:
        server.shutdown()
        server.server_close()
    assert troubles == []


def broken_links(site):
    pages = {
        path: BeautifulSoup(path.read_bytes(), "html.parser")
        for path in site.resolve().rglob("*.html")
        if "_static" not in path.parts
    }
    broken = []
    for path, soup in pages.items():
        for tag in soup.select("[href], [src]"):
            link = urlsplit(tag.get("href") or tag.get("src") or "")
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            if link.scheme != "data" and (
                link.netloc or not target.is_file() or (link.fragment and not pages[target].find(id=link.fragment))
            ):
                broken.append((path.name, link.geturl()))
    return broken


def found(page, address, query):
    page.goto(f"{address}search.html?q={query}")
    page.wait_for_function("document.querySelector('ul.search') && Search._pulse_status < 0")
    return {link.get_attribute("href").partition("#")[0] for link in page.locator("ul.search a").all()}


def test_no_link_is_broken_though_most_chapters_are_left_out(english, chinese):
    assert "03-flexure.ipynb" in edition_of("design/01-materials.ipynb").decode()
    assert broken_links(english) == broken_links(chinese) == []


def test_a_phone_shows_typeset_maths_and_no_sideways_scroll(page, english, chinese):
    page.set_viewport_size(PHONE)
    with reading(page, english) as address:
        for name in ("index.html", MATERIALS, BOND):
            page.goto(address + name)
            assert page.evaluate(FAULTS) == []
        assert page.locator(".rc-solution mjx-container").count() > 20
        page.locator("button.primary-toggle:visible").click()
        page.get_by_role("dialog").get_by_role("link", name="1. Materials").click()
        page.wait_for_url(f"**/{MATERIALS}")


def test_it_reads_from_a_folder_with_no_server(page, english):
    page.context.set_offline(True)
    assert BOND in found(page, f"{english.as_uri()}/", "hooks")
    page.locator(f"ul.search a[href='{BOND}']").click()
    page.wait_for_url(f"**/{BOND}")
    assert page.evaluate(FAULTS) == []


def test_search_finds_only_the_chapters_that_have_the_word(page, english):
    with reading(page, english) as address:
        assert found(page, address, "splices") == {BOND}
        assert found(page, address, "zeppelin") == set()


def test_a_chinese_site_is_searched_in_chinese_and_carries_its_font(page, chinese):
    page.set_viewport_size(PHONE)
    with reading(page, chinese) as address:
        for query in ("彈性模數", "潛變", "梁", "ACI"):
            assert MATERIALS in found(page, address, query), query
        assert found(page, address, "彈性飛船") == set()
        page.goto(address + MATERIALS)
        assert page.evaluate(FAULTS) == []
        assert page.locator(".rc-solution > summary").first.inner_text() == "解答"
        assert "儲存格以" not in page.content() and "▸" not in page.content()
        assert "回到頂端" in page.content() and not set("顶页转") & set(page.content())  # The theme's are Simplified.
        session = page.context.new_cdp_session(page)
        session.send("DOM.enable")
        session.send("CSS.enable")
        root = session.send("DOM.getDocument")["root"]["nodeId"]
        node = session.send("DOM.querySelector", {"nodeId": root, "selector": ".rc-solution > summary"})
        fonts = session.send("CSS.getPlatformFontsForNode", node)["fonts"]
        assert [font["glyphCount"] for font in fonts if font["isCustomFont"]] == [len("解答")]


def test_a_phone_does_not_squeeze_a_column_of_chinese(page, chinese):
    page.set_viewport_size(PHONE)
    with reading(page, chinese) as address:
        page.goto(f"{address}appendix/errata.html")
        assert page.evaluate(FAULTS) == []
        reason = max(page.locator(".cell_output table").first.locator("td").all(), key=lambda td: len(td.inner_text()))
        characters = reason.evaluate("(td) => td.offsetWidth / parseFloat(getComputedStyle(td).fontSize)")
        assert characters > 8  # Left to itself, the browser gives it five.


def test_solutions_are_folded_and_print_once_opened(page, english):
    def printed():
        return " ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages)

    with reading(page, english) as address:
        page.goto(address + MATERIALS)
        page.evaluate("MathJax.startup.promise")
        assert page.locator(".rc-solution").count() > 2 and page.locator(".rc-solution[open]").count() == 0
        folded = printed()
        page.get_by_role("button", name="Show all solutions").click()
        assert page.locator(".rc-solution:not([open])").count() == 0
        opened = printed()
    assert "Materials" in folded and "Solution" not in folded and "Solution" in opened
    assert "Bond and development" not in opened  # The navigation is not printed.


def test_the_lessons_python_is_shown_and_the_fetching_is_not(english):
    soup = BeautifulSoup((english / BOND).read_bytes(), "html.parser")
    code = "".join(cell.text for cell in soup.select(".cell_input"))
    assert "print(" in code and "development(" in code and "import" in code
    assert "exercise(" not in code and "derive(" not in code


@pytest.mark.parametrize("tongue", ["en", "zh-TW", "zh-CN"])
def test_only_the_sentence_about_jupyters_menu_leaves_a_lesson(tongue):
    def prose(content):
        cells = (cell for cell in json.loads(content)["cells"] if cell["cell_type"] == "markdown")
        return re.sub(r'<div class="rc-bar">.*</div>|\s', "", "".join("".join(cell["source"]) for cell in cells))

    names = book().notebooks
    for name in set(names[1:]) - {"exams/mock-exam.ipynb"}:
        content = edition_of(name, tongue)
        page = chapter_page(name, content, names)
        assert "▸" not in prose(page), name
        assert 0 <= len(prose(content)) - len(prose(page)) < 90, name
        assert "<i>Run this cell" not in page, name


def test_a_line_of_working_breaks_at_its_equals_signs_but_not_inside_brackets():
    html = r"\(\displaystyle a = b = \left(c = d\right) = \frac{e = f}{2}\) \(\displaystyle = 2 + 1 = 3\)"
    cell = new_code_cell("a", outputs=[new_output("display_data", {"text/html": html})])
    page = reads(chapter_page("a.ipynb", writes(new_notebook(cells=[new_markdown_cell("# A"), cell])).encode(), ()), 4)
    spans = BeautifulSoup(page.cells[1].outputs[0].data["text/html"], "html.parser").select(".math")
    runs = ["a = b", r"= \left(c = d\right)", r"= \frac{e = f}{2}", "= 2 + 1", "= 3"]
    assert [span.text for span in spans] == [rf"\(\displaystyle {run}\)" for run in runs]


def test_a_chapter_links_to_its_live_notebook_from_its_own_folder():
    name = "appendix/glossary.ipynb"
    heading = reads(chapter_page(name, edition_of(name), (), "lite/x.html"), 4).cells[0].source
    assert 'href="../lite/x.html"' in heading


@pytest.mark.parametrize("live", ["", "lite/x.html"])
def test_a_page_that_speaks_of_sliders_says_once_how_to_get_them(live):
    names = book().notebooks
    for name in names:
        page = json.loads((index_page if name == names[0] else chapter_page)(name, edition_of(name), names, live))
        prose = "".join("".join(cell["source"]) for cell in page["cells"] if cell["cell_type"] == "markdown")
        (bar,) = re.findall(r'<div class="rc-bar">.*</div>', prose)
        assert (live or f"<code>{name}</code>") in bar and ("rcteach lab" in bar) != bool(live), name
        assert "no sliders" in bar or not re.search(r"(?i)\bslider|\bdrag\b", prose), name
        assert name != names[0] or "Shift+Enter" not in prose


def make(folder, **files):
    with replacing(folder) as site:
        for name, text in files.items():
            (site / name).write_text(text)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_new_build_drops_old_pages_and_keeps_the_owners_files(tmp_path):
    make(tmp_path / "site", old="1", both="1")
    (tmp_path / "site" / ".git").mkdir()
    (tmp_path / "site" / ".git" / "HEAD").write_text("mine")
    for _ in range(2):
        make(tmp_path / "site", both="2")
    kept = contents(tmp_path)
    assert kept.pop("site/.rcteach-site") and kept == {"site/both": b"2", "site/.git/HEAD": b"mine"}


def test_the_owners_empty_folders_are_kept(tmp_path):
    """`git init` and `git gc` leave .git/refs with no file in it, and git refuses a repository that lacks it."""
    make(tmp_path / "site", page="1")
    (tmp_path / "site" / ".git" / "refs" / "heads").mkdir(parents=True)
    for _ in range(2):
        make(tmp_path / "site", page="2")
    assert (tmp_path / "site" / ".git" / "refs" / "heads").is_dir()


def test_the_owners_file_is_not_written_over(tmp_path):
    make(tmp_path / "site", page="1")
    (tmp_path / "site" / "notes").write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match="your own file"):
        make(tmp_path / "site", page="2", notes="ours")
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["thesis"], "was not made by"),
        (["thesis/draft.txt"], "was not made by"),
        (["thesis/draft.txt/site"], "could not be written"),
        (["."], "while you are in it"),
        (["--chapters", "design-3x"], "Did you mean design-"),
    ],
)
def test_a_refusal_changes_nothing(tmp_path, monkeypatch, capsys, words, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "thesis").mkdir()
    (tmp_path / "thesis" / "draft.txt").write_text("mine")
    assert main(["build", *words]) == 2
    assert message in capsys.readouterr().err
    assert contents(tmp_path) == {"thesis/draft.txt": b"mine"}


@pytest.mark.parametrize("failing", ["sphinx", "notebook", "extra"])
def test_a_failed_build_leaves_the_old_site_whole(tmp_path, monkeypatch, capsys, failing):
    def crash(_):
        raise subprocess.CalledProcessError(1, "python", stderr=b"the kernel died")

    make(tmp_path / "site", page="1")
    before = contents(tmp_path)
    if failing == "sphinx":
        monkeypatch.setattr(static_book, "_settings", lambda _: {"extensions": ["no_such_extension"]})
    elif failing == "notebook":
        monkeypatch.setattr(build, "language", lambda: "zh-TW")
        monkeypatch.setattr(first_opening, "run_apart", crash)
    else:
        monkeypatch.setattr(builders, "find_spec", lambda _: None)
    assert main(["build", str(tmp_path / "site"), "--chapters", "design-01"]) == 2
    message = {"sphinx": "no_such_extension", "notebook": "the kernel died", "extra": "myst-nb"}[failing]
    assert message in capsys.readouterr().err
    assert contents(tmp_path) == before and [path.name for path in tmp_path.iterdir()] == ["site"]
