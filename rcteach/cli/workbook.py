"""Copies the notebooks to a student's folder, and never over one that the student changed."""

import hashlib
import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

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


def _read_record(path: Path) -> tuple[dict[str, str] | None, str]:
    """The digest of each notebook as it was last copied, or None if the record cannot be used; and their language."""
    try:
        record = json.loads(path.read_bytes())
        return dict(record["notebooks"]) if record["format"] == FORMAT else None, record.get("language", ENGLISH)
    except FileNotFoundError:
        return {}, ENGLISH
    except (ValueError, KeyError, TypeError, RecursionError):
        return None, ENGLISH


def copy_notebooks(shipped: Mapping[str, bytes], folder: Path) -> Report:
    """Add missing notebooks, and refresh those that are still exactly as they were copied."""
    report, (record, tongue) = Report(), _read_record(folder / RECORD)
    copied = dict(record or {})
    for name, content in shipped.items():
        target, new = folder / name, digest(content)
        present = digest(target.read_bytes()) if target.exists() else None
        if present not in (None, new, copied.get(name)):
            (report.kept if copied.get(name) == new else report.outdated).append(name)
            continue
        if present != new:
            write_whole(target, content)
            (report.added if present is None else report.refreshed).append(name)
        copied[name] = new
    if record is None:
        report.warning = tr(
            "{folder} is damaged, or from a newer rcteach. It was left as it is, and no notebook was "
            "refreshed. Delete it to start a new record.",
            folder=folder / RECORD,
        )
    elif (copied, language()) != (record, tongue):
        new_record = {"format": FORMAT, "language": language(), "notebooks": copied}
        write_whole(folder / RECORD, json.dumps(new_record, indent=1).encode())
    return report
