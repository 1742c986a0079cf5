"""The student's progress file. docs/studying.md describes its format.

Every change is one short transaction, and no connection stays open, so any number of kernels can share the file. A
change that cannot be written waits in memory, is tried again with the next, and meanwhile shows in whatever is read.
"""

import os
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcteach.language import tr
from rcteach.language.choosing import RECORD

if TYPE_CHECKING:
    from sqlite3 import Connection

FILE = "rcteach-progress.sqlite"
SWITCH = "RCTEACH_PROGRESS"
FORMAT = 1
_APPLICATION = int.from_bytes(b"rcte")
_PATIENCE = 5.0  # seconds to wait for another kernel's transaction

_TABLES = {
    "sittings": """id TEXT PRIMARY KEY, exercise TEXT NOT NULL, seed TEXT NOT NULL, topic TEXT NOT NULL,
        time REAL NOT NULL, asked INTEGER NOT NULL, answers TEXT NOT NULL, hints INTEGER NOT NULL,
        revealed INTEGER NOT NULL, mistakes TEXT NOT NULL, marks REAL""",
    "exams": """id TEXT PRIMARY KEY, started REAL NOT NULL, ends REAL NOT NULL, handed_in REAL,
        questions TEXT NOT NULL""",
    "exam_answers": """exam TEXT NOT NULL, question INTEGER NOT NULL, step TEXT NOT NULL, typed TEXT NOT NULL,
        PRIMARY KEY (exam, question, step)""",
}

# SQL and its parameters. Making a run of changes twice must leave the same rows as making it once.
Change = tuple[str, Mapping[str, Any]]

_OFF = tr("Saving is switched off ({switch}=off), so your work is kept only until the kernel restarts.", switch=SWITCH)
_NO_FOLDER = tr(
    "This notebook is not in a workbook folder, so your work is kept only until the kernel restarts. To"
    " have it saved, work in the folder that “rcteach lab” opens."
)
_IN_BROWSER = tr(
    "This edition runs in your browser, and keeps your answers only until the page is closed or the kernel restarts. "
    "To have them saved, install rcteach."
)
_NEWER = tr(
    "{path} is from a newer rcteach, and was left as it is. Your work is kept only until the kernel "
    "restarts. Upgrade rcteach to go on with that file."
)
_DAMAGED = tr(
    "{path} is damaged, or is not a progress file, and was left as it is. Your work is kept only until "
    "the kernel restarts. Put back a copy of the file, or rename it to start a new one."
)
_BUSY = tr(
    "{path} is in use by another program. Your latest work will be saved once that lets go, if this kernel runs on."
)
_UNUSABLE = tr(
    "{path} cannot be used ({reason}). You can go on, but your work is kept only until the kernel "
    "restarts. Check that the folder is not read-only, and that the disk is not full."
)


class _Refused(Exception):
    """The file is not one that this release may touch. The argument is the message."""


def _create(db: "Connection") -> None:
    for name, columns in _TABLES.items():
        db.execute(f"CREATE TABLE {name} ({columns})")
    db.execute(f"PRAGMA application_id = {_APPLICATION}")
    db.execute(f"PRAGMA user_version = {FORMAT}")


def _layout(db: "Connection") -> list[list[str]]:
    return [[column[1] for column in db.execute(f"PRAGMA table_info({name})")] for name in _TABLES]


def _memory() -> "Connection":
    import sqlite3

    return sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)


def _is_blank(db: "Connection") -> bool:
    """Whether the file has still to be set up. Refuses one that is neither blank nor sound."""
    application, version = (db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version"))
    if (application, version) == (0, 0) and not db.execute("SELECT 1 FROM sqlite_master").fetchone():
        return True
    with closing(_memory()) as model:
        _create(model)
        if (application, version, _layout(db)) != (_APPLICATION, FORMAT, _layout(model)):
            raise _Refused(_DAMAGED)
    if db.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
        raise _Refused(_DAMAGED)
    return False


def _check_header(path: Path) -> None:
    """Merely to open a file, SQLite may tidy its journal. So a newer one is told by its bytes."""
    with path.open("rb") as file:
        header = file.read(100)
    if int.from_bytes(header[68:72]) == _APPLICATION and int.from_bytes(header[60:64]) > FORMAT:
        raise _Refused(_NEWER)
    if header and len(header) < 100:  # SQLite would take a single byte for an empty database.
        raise _Refused(_DAMAGED)


class Store:
    """With no `path`, it lasts as long as the kernel. `trouble` says why work is not being saved, or is empty."""

    def __init__(self, path: Path | None, is_off: bool = False) -> None:
        self.path, self.is_off = path, is_off
        nowhere = _IN_BROWSER if sys.platform == "emscripten" else _NO_FOLDER
        self.trouble = _OFF if is_off else "" if path else nowhere
        self._waiting: list[Change] = []
        self._copy: Connection | None = None  # the file as it was last read
        self._lock = threading.Lock()  # A kernel may run widgets' callbacks in a thread of their own.

    def write(self, *changes: Change) -> None:
        """All of them or none. It never raises: see `trouble`."""
        with self._lock:
            self._waiting += changes
            self._save()

    def read(self, query: str, *parameters: object) -> list[dict[str, Any]]:
        """Rows from the file, with any changes that are still waiting."""
        with self._lock:
            self._save()
            self._fetch()
            if self._copy is None:
                self._copy = _memory()
                _create(self._copy)
            for change in self._waiting:
                self._copy.execute(*change)
            self._copy.text_factory = lambda text: text.decode(errors="replace")
            rows = self._copy.execute(query, parameters)
            names = [column[0] for column in rows.description]
            return [dict(zip(names, row, strict=True)) for row in rows]

    def _save(self) -> None:
        if not (self.path and self._waiting):
            return
        with self._reporting(), self._transaction(self.path, "IMMEDIATE") as db:
            if _is_blank(db):
                _create(db)
            for change in self._waiting:
                db.execute(*change)
            db.execute("COMMIT")
            self._waiting, self.trouble = [], ""

    def _fetch(self) -> None:
        if not self.path:
            return
        with self._reporting():
            copy = None
            if self.path.exists():
                with self._transaction(self.path, "DEFERRED") as db:
                    if not _is_blank(db):
                        db.backup(copy := _memory())
            if self._copy:
                self._copy.close()
            self._copy = copy
            if not self._waiting:
                self.trouble = ""

    @contextmanager
    def _transaction(self, path: Path, kind: str) -> Iterator["Connection"]:
        """Whatever is not committed inside the block is undone."""
        import sqlite3

        if path.exists():
            _check_header(path)
        with closing(sqlite3.connect(path, timeout=_PATIENCE, isolation_level=None)) as db:
            db.execute(f"BEGIN {kind}")
            yield db

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        import sqlite3

        try:
            yield
        except _Refused as refusal:
            self.trouble = refusal.args[0].format(path=self.path)
        except UnicodeDecodeError:
            self.trouble = _DAMAGED.format(path=self.path)
        except OSError as error:
            self.trouble = _UNUSABLE.format(path=self.path, reason=error.strerror)
        except sqlite3.Error as error:
            code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_ERROR) & 0xFF
            damaged = code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
            message = _DAMAGED if damaged else _BUSY if code == sqlite3.SQLITE_BUSY else _UNUSABLE
            self.trouble = message.format(path=self.path, reason=error)


_store = cache(Store)


def current_store() -> Store:
    """The store of the nearest workbook folder at or above the working folder."""
    if os.environ.get(SWITCH, "").strip().lower() == "off":
        return _store(None, is_off=True)
    try:
        here = Path.cwd()
    except OSError:  # It has been deleted.
        return _store(None)
    return _store(next((each / FILE for each in (here, *here.parents) if os.path.isfile(each / RECORD)), None))
