"""Turns a notebook, which is written to be run, into a page to be read."""

import ast
import posixpath
import re
from collections.abc import Collection
from html import escape
from typing import Any

import nbformat
from nbformat.v4 import new_markdown_cell

from rcteach.exercises.book import book
from rcteach.language import tr

_FETCH = re.compile(r'(exercise|derive|figure|contents)\(("[^"]*")?\)(\.(attempt|explore|verify)\(\))?')
_ONLY_LIVE = re.compile(r"^(mock_exam|progress)\(", re.MULTILINE)
_MENU = "▸"  # Every language writes a path through JupyterLab's menus with this.
_MENU_SENTENCE = re.compile(rf"(?:^|(?<=。)|(?<=\.)\s+|(?<=\.\*\*)\s+)[^.。]*{_MENU}[^.。]*[.。]")
_MATHS = re.compile(r"\\\((\\displaystyle )?(.*?)\\\)", re.DOTALL)
_LONG_SUM = 60  # characters of LaTeX, after which a sum may break
_OPENS, _CLOSES = re.compile(r"\{|\\(left|begin)\b"), re.compile(r"\}|\\(right|end)\b")
_MARKDOWN_LINK = re.compile(r"\[(?P<text>[^\[\]]*)\]\((?P<target>[^():\s]+)\.ipynb\)")
_HTML_LINK = re.compile(r'<a href="(?P<target>[^":]+)\.ipynb">(?P<text>.*?)</a>')


def _without_menus(text: str) -> str:
    paragraphs = (_MENU_SENTENCE.sub("", each).strip() if _MENU in each else each for each in text.split("\n\n"))
    return "\n\n".join(filter(None, paragraphs))


def _without_notices(html: str) -> str:
    for notice, instead in (
        (tr("Run this cell to get the sliders."), ""),
        (tr("Run this cell to start the paper, or to return to it."), ""),
        (tr("Run this cell to have these marked:"), f"<p><i>{tr('Work these out:')}</i></p>"),
    ):
        html = html.replace(f"<p><i>{notice}</i></p>", instead)
    return html


def _breakable(maths: re.Match[str]) -> str:
    """A line of working in pieces that a narrow page can break between, so that its result is not out of sight."""
    style, (first, *rest) = maths[1] or "", re.split(r" (?=[=+] )", maths[2])
    runs = [first]
    for piece in rest:
        whole = len(_OPENS.findall(runs[-1])) == len(_CLOSES.findall(runs[-1]))
        if whole and piece.startswith("=") and (len(runs) > 1 or "= " in runs[-1]):  # A symbol keeps its formula.
            runs.append(piece)
        elif whole and piece.startswith("+") and len(runs[-1]) > _LONG_SUM:
            runs.append(f"{{}} {piece}")
        else:
            runs[-1] += f" {piece}"
    # Marked as Sphinx marks its own maths, or highlighting a search's words would cut a formula in two.
    return " ".join(rf'<span class="math notranslate nohighlight">\({style}{run}\)</span>' for run in runs)


def _fold_title(source: str) -> str:
    titles = {".explore()": tr("Solution"), ".verify()": tr("The printed answers, checked")}
    return next((title for call, title in titles.items() if source.endswith(call)), "")


def _hide_plumbing(cells: list[Any]) -> None:
    """Hides each call that only fetches something, and each cell of imports that only those calls need."""
    code = [(cell, ast.parse(cell.source)) for cell in cells if cell.cell_type == "code"]
    shown = [tree for cell, tree in code if not _FETCH.fullmatch(_without_imports(tree))]
    used = {node.id for tree in shown for node in ast.walk(tree) if isinstance(node, ast.Name)}
    for cell, tree in code:
        imported = {node.asname or node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
        rest = _without_imports(tree)
        if (not rest or _FETCH.fullmatch(rest)) and not imported & used:
            cell.metadata["tags"] = ["remove-input" if cell.outputs else "remove-cell"]


def _without_imports(tree: ast.Module) -> str:
    lines = (ast.unparse(node) for node in tree.body if not isinstance(node, ast.Import | ast.ImportFrom))
    return "\n".join(lines).replace("'", '"')


def _read(name: str, content: bytes, built: Collection[str]) -> Any:
    """The notebook with its solutions folded. A link to a chapter that is not `built` becomes plain text."""

    def exists(link: re.Match[str]) -> bool:
        return posixpath.normpath(posixpath.join(posixpath.dirname(name), f"{link['target']}.ipynb")) in built

    def to_page(link: re.Match[str]) -> str:
        return f'<a href="{link["target"]}.html">{link["text"]}</a>' if exists(link) else link["text"]

    notebook = nbformat.reads(content.decode(), as_version=4)
    _hide_plumbing(notebook.cells)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = _MARKDOWN_LINK.sub(lambda link: link[0] if exists(link) else link["text"], cell.source)
        for data in (output.get("data", {}) for output in cell.get("outputs", ())):
            if "image/png" in data:
                cell.metadata["mystnb"] = {"image": {"alt": " ".join(data.get("text/plain", "").split())}}
            if "text/html" in data:
                html = _HTML_LINK.sub(to_page, _without_notices(data["text/html"]))
                html = _MATHS.sub(_breakable, html)
                if title := _fold_title(cell.source.strip()):
                    html = f'<details class="rc-solution"><summary>{title}</summary>{html}</details>'
                data["text/html"] = html
    return notebook


def _add_bar(notebook: Any, name: str, live: str, note: str, button: str = "") -> None:
    """Under the title: what the page lacks, and the way to its live notebook."""
    if live:
        way = f'<a class="rc-live" href="{"../" * name.count("/")}{escape(live)}">{tr("Open it in your browser.")}</a>'
    else:
        way = tr(
            "To get it, install rcteach, run {command} and open {notebook}.",
            command="<code>rcteach lab</code>",
            notebook=f"<code>{name}</code>",
        )
    heading, _, rest = notebook.cells[0].source.partition("\n")
    notebook.cells[0].source = f'{heading}\n\n<div class="rc-bar"><span>{note} {way}</span>{button}</div>\n\n{rest}'


def chapter_page(name: str, content: bytes, built: Collection[str], live: str = "") -> str:
    """`live` is the address of the chapter's live notebook, from the site's root, if the site has one."""
    notebook = _read(name, content, built)
    code = [cell.source.strip() for cell in notebook.cells if cell.cell_type == "code"]
    if any(map(_ONLY_LIVE.search, code)):
        note = tr("This chapter describes tools that work only in its live notebook.")
    else:
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                cell.source = _without_menus(cell.source)
        if any(source.endswith(".explore()") for source in code):
            note = tr("This page has no sliders or answer boxes. For those, and for “Try this”, use its live notebook.")
        else:
            note = tr("This chapter is also a live notebook.")
    show, hide = tr("Show all solutions"), tr("Hide all solutions")
    button = f'<button type="button" data-other="{escape(hide)}">{show}</button>'
    _add_bar(notebook, name, live, note, button if any(map(_fold_title, code)) else "")
    return str(nbformat.writes(notebook))


def _navigation(built: Collection[str]) -> str:
    trees = []
    for volume in book().volumes:
        names = ((chapter.title, chapter.notebook.removeprefix("notebooks/")) for chapter in volume.chapters)
        if entries := [f"{title} <{name.removesuffix('.ipynb')}>" for title, name in names if name in built]:
            trees.append("\n".join(["```{toctree}", ":hidden:", f":caption: {volume.title}", "", *entries, "```"]))
    return "\n\n".join(trees)


def index_page(name: str, content: bytes, built: Collection[str], live: str = "") -> str:
    """The sections on working JupyterLab give way to one on reading the book."""
    notebook = _read(name, content, built)
    advice = tr(
        "Work each exercise on paper first, and then open its solution. A page prints with the solutions that you "
        "have opened. The grey boxes hold a few lines of Python, with their results below; you need no programming."
    )
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            sections = [each for each in re.split(r"(?m)^(?=## )", cell.source) if "Shift+Enter" not in each]
            cell.source = "".join(
                f"{section.splitlines()[0]}\n\n{advice}\n\n" if _MENU in section else section for section in sections
            )
    _add_bar(notebook, name, live, tr("These pages have no sliders or answer boxes. Those are in the live workbook."))
    notebook.cells.append(new_markdown_cell(_navigation(built)))
    return str(nbformat.writes(notebook))
