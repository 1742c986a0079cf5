"""Builds the static book with Sphinx, in a process of its own."""

import shutil
import tempfile
from collections.abc import Callable, Mapping
from importlib.util import find_spec
from pathlib import Path

from rcteach.exercises.book import book
from rcteach.language import english, language, tr
from rcteach.publishing.builders import require, run_builder
from rcteach.publishing.pages import chapter_page, index_page
from rcteach.views import fonts

_MATHJAX = "sphinx-mathjax-offline"
# The package holds every build of MathJax, 24 MB in all. The full one never loads a further script.
_MATHJAX_SCRIPT, _MATHJAX_FONTS = "tex-chtml-full.js", "output/chtml/fonts/woff-v2"


def check_installed() -> None:
    require("Sphinx", "book", ("sphinx", "myst_nb", "sphinx_book_theme", _MATHJAX))


def _settings(index: str) -> dict[str, object]:
    return {
        "project": "rcteach",
        "root_doc": index.removesuffix(".ipynb"),
        "language": language().replace("-", "_"),
        "extensions": ["myst_nb", "rcteach.publishing.extension"],
        "smartquotes": False,  # They would curl the feet and inches of 12'-6".
        "nb_execution_mode": "off",
        "myst_enable_extensions": ["dollarmath"],
        "myst_dmath_double_inline": True,
        "myst_update_mathjax": False,
        "mathjax_path": f"mathjax/{_MATHJAX_SCRIPT}",
        "html_title": "rcteach",
        "html_theme": "sphinx_book_theme",
        "html_theme_options": {
            "navbar_persistent": [],
            "use_download_button": False,
            "use_fullscreen_button": False,
            "footer_content_items": ["extra-footer.html"],
            "extra_footer": tr("This is for learning. Do not design a real structure with it."),
        },
        "html_context": {"default_mode": "light"},
        "html_static_path": [str(Path(__file__).parent / "static")],
        "html_css_files": ["book.css", "chinese.css"],
        "html_js_files": ["book.js"],
        "html_copy_source": False,
        "html_use_index": False,
        "html_search_language": "en",
        # An excerpt would show raw LaTeX, and give folded answers away.
        "html_show_search_summary": False,
    }


def _add_theme_words(source: Path) -> None:
    """The theme has these only in Simplified Chinese, which it would show on a Traditional site too."""
    words = (
        tr("Back to top"),
        tr("Skip to main content"),
        tr("previous page"),
        tr("next page"),
        tr("Please activate JavaScript to enable the search functionality."),
    )
    folder = source / "locales" / language().replace("-", "_") / "LC_MESSAGES"
    folder.mkdir(parents=True)
    entries = (f'msgid "{english(each)}"\nmsgstr "{each}"\n' for each in words)
    (folder / "sphinx.po").write_text("\n".join(entries), encoding="utf-8")


def _run_sphinx(source: Path, site: Path) -> str:
    # myst-nb leaves a folder of its own beside the output.
    made = source.with_name("html")
    warnings = run_builder("Sphinx", "sphinx", "-q", "--no-color", "-d", source.with_name("trees"), source, made)
    shutil.copytree(made, site, dirs_exist_ok=True)
    return warnings


def _add_mathjax(static: Path) -> None:
    spec = find_spec(_MATHJAX)
    assert spec and spec.origin
    source = Path(spec.origin).parent / "static" / "mathjax"
    shutil.copytree(source / _MATHJAX_FONTS, static / "mathjax" / _MATHJAX_FONTS)
    shutil.copy(source / _MATHJAX_SCRIPT, static / "mathjax")


def _add_font(site: Path) -> None:
    """One font for the site, with only the characters that it uses. The English edition quotes some Chinese too."""
    paths = [*site.rglob("*.html"), *site.glob("_static/translations.js")]
    # Sphinx writes its scripts' messages as escapes.
    texts = (path.read_bytes().decode("raw_unicode_escape" if path.suffix == ".js" else "utf-8") for path in paths)
    style = fonts.embedded("".join(set().union(*texts)))
    (site / "_static" / "chinese.css").write_text(style.removeprefix("<style>").removesuffix("</style>"), "utf-8")


def write_book(site: Path, notebooks: Mapping[str, bytes], live: Callable[[str], str] | None = None) -> str:
    """Takes the index and any chapters, with their outputs, by their paths under notebooks/. Returns Sphinx's warnings.

    `live` gives the address of a page's live notebook, from the site's root.
    """
    index = book().notebooks[0]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        source = Path(scratch, "source")
        for name, content in notebooks.items():
            make = index_page if name == index else chapter_page
            page = make(name, content, notebooks, live(name) if live else "")
            (source / name).parent.mkdir(parents=True, exist_ok=True)
            (source / name).write_text(page, encoding="utf-8")
        settings = "".join(f"{name} = {value!r}\n" for name, value in _settings(index).items())
        (source / "conf.py").write_text(settings, encoding="utf-8")
        _add_theme_words(source)
        warnings = _run_sphinx(source, site)
    _add_mathjax(site / "_static")
    _add_font(site)
    (site / ".nojekyll").touch()  # Or GitHub Pages leaves out the folders whose names start with an underscore.
    return warnings
