"""Copies the notebooks to a student's folder, and never over one that the student changed."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcteach.calc import InputError
from rcteach.exercises.book import NOTEBOOKS
from rcteach.language import ENGLISH, language, tr
from rcteach.language.choosing import RECORD
from rcteach.language.lessons import translated

FORMAT = 1


@dataclass
class Report:
    added: list[str] = field(default_factory=list)
    refreshed: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)  # changed by the student, and still of the current edition
    outdated: list[str] = field(default_factory=list)  # changed by the student, and a newer edition exists
    warning: str = ""


def edition_of(name: str, tongue: str = "") -> bytes:
    """One of the book's notebooks, in the reader's language unless another is named."""
    path, tongue = NOTEBOOKS / name, tongue or language()
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "book.toml lists {path}, which cannot be read: {strerror}. Put it back, or install rcteach again.",
                path=path,
                strerror=error.strerror,
            )
        ) from None
    return content if tongue == ENGLISH else translated(content, tongue)


def digest(content: bytes) -> str:
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def write_whole(path: Path, content: bytes) -> None:
    """Whole or not at all, so that an interrupted copy is never taken for a student's edit."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def cells_digest(content: bytes) -> str | None:
    """Of what is written in a notebook. JupyterLab saves one that was only opened or run, and may add an empty cell."""
    try:
        cells = [(cell["cell_type"], "".join(cell["source"])) for cell in json.loads(content)["cells"]]
    except (ValueError, KeyError, TypeError, RecursionError):
        return None
    return digest(json.dumps([cell for cell in cells if cell[1].strip()]).encode())


def _read_record(path: Path) -> dict[str, Any] | None:
    """The digests of each notebook as it was last copied, and their language; or None if they cannot be used."""
    try:
        record = json.loads(path.read_bytes())
        digests = {"notebooks": dict(record["notebooks"]), "cells": dict(record.get("cells", {}))}
        tongue = record.get("language", ENGLISH)
        return {"format": FORMAT, "language": tongue, **digests} if record["format"] == FORMAT else None
    except FileNotFoundError:
        return {"notebooks": {}, "cells": {}}
    except (ValueError, KeyError, TypeError, RecursionError):
        return None


def copy_notebooks(shipped: Mapping[str, bytes], folder: Path) -> Report:
    """Add missing notebooks, and refresh those whose cells still read as they did when they were copied."""
    report, record = Report(), _read_record(folder / RECORD)
    copied, cells = (dict(record[key]) if record else {} for key in ("notebooks", "cells"))
    for name, content in shipped.items():
        target, new = folder / name, digest(content)
        present, current = target.read_bytes() if target.exists() else None, copied.get(name) == new
        if current:
            cells[name] = cells_digest(content)
        if present is None:
            write_whole(target, content)
            report.added.append(name)
        elif digest(present) != new:
            written = cells_digest(present)
            if digest(present) != copied.get(name) and (written is None or written != cells.get(name)):
                (report.kept if current else report.outdated).append(name)
                continue
            if not current:
                write_whole(target, content)
                report.refreshed.append(name)
        copied[name], cells[name] = new, cells_digest(content)
    new_record = {"format": FORMAT, "language": language(), "notebooks": copied, "cells": cells}
    if record is None:
        report.warning = tr(
            "{folder} is damaged, or from a newer rcteach. It was left as it is, and no notebook was "
            "refreshed. Delete it to start a new record.",
            folder=folder / RECORD,
        )
    elif new_record != record:
        write_whole(folder / RECORD, json.dumps(new_record, indent=1).encode())
    return report
