"""Makes a notebook in another language from the English one, a paragraph or a line of code at a time."""

import ast
import io
import json
import re
import tokenize
from collections.abc import Callable, Iterator

from rcteach.language.catalogues import catalogue

CODE = "code"
# Takes a message's context, which is CODE or None, and its text.
Translate = Callable[[str | None, str], str]

_MATHS = re.compile(r"\$\$.*?\$\$|\$.*?\$", re.DOTALL)
_BLOCK = re.compile(r"(?:```.*?```|\$\$.*?\$\$|[^\n]|\n(?![ \t]*\n))+", re.DOTALL)
# Two words, a capitalised word, or a label with its unit, as in "moment (kN·m)".
_PROSE = (
    r"[A-Za-z]{3,} +[a-z]{2}|\b[a-z]{2} [a-z]{6}|^[A-Z][a-z]{3}|[A-Z][a-z]{3,}:"
    r"|(^|^\d: |, )[a-z]{4,} (\S+ )?\(.*\)$"
)


def _has_words(text: str) -> bool:
    return bool(re.search(r"[A-Za-z]{2}", _MATHS.sub("", text)) or re.search(r"\\text\w*\{[^}]*[a-z]{2}", text))


def _markdown(source: str, translate: Translate) -> str:
    def block(match: re.Match[str]) -> str:
        text = match[0].strip("\n")
        return match[0].replace(text, translate(None, text)) if _has_words(text) else match[0]

    return _BLOCK.sub(block, source)


def _shown_strings(node: ast.AST, shown: bool = False) -> Iterator[ast.Constant]:
    """Strings that may be for the reader: any with a word that is printed, and elsewhere those that read as prose."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        if re.search(r"[A-Za-z]{2}" if shown else _PROSE, node.value):
            yield node
    elif not isinstance(node, ast.Subscript):
        if isinstance(node, ast.Call):
            shown = getattr(node.func, "id", "") == "print"
        for child in ast.iter_child_nodes(node):
            yield from _shown_strings(child, shown or isinstance(node, ast.JoinedStr))


def _code(source: str, translate: Translate) -> str:
    """Lines with a comment, or with words for the reader."""
    lines = source.split("\n")
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    wanted = {token.start[0] - 1 for token in tokens if token.type == tokenize.COMMENT and _has_words(token.string)}
    for node in _shown_strings(ast.parse(source)):
        # Pythons differ on where the pieces of an f-string are, so each is looked for by its first word.
        word = re.findall(r"[A-Za-z]{2,}", str(node.value))[0]
        wanted |= {n for n in range(node.lineno - 1, node.end_lineno or node.lineno) if word in lines[n]}
    for n in sorted(wanted):
        text = lines[n].strip()
        lines[n] = lines[n].replace(text, translate(CODE, text))
    return "\n".join(lines)


def rewritten(notebook: bytes, translate: Translate) -> bytes:
    """The notebook with its text passed through `translate`, and with no outputs."""
    content = json.loads(notebook)
    for cell in content["cells"]:
        source, is_code = "".join(cell["source"]), cell["cell_type"] == "code"
        cell["source"] = (_code if is_code else _markdown)(source, translate).splitlines(keepends=True)
        if is_code:
            cell |= {"outputs": [], "execution_count": None}
    return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def translated(notebook: bytes, language: str) -> bytes:
    found = catalogue(language, "lessons")
    return rewritten(notebook, lambda context, text: found.get(f"{context}\x04{text}" if context else text, text))
