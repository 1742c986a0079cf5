"""What the tests of progress and of the mock exam share."""

import sqlite3
from contextlib import closing

import ipywidgets as widgets
from support import inside

from rcteach.practice.progress import store

DAY = 86400


def workbook(folder, monkeypatch):
    """Makes a scratch folder the student's, with saving on, and returns where its progress file will be."""
    folder.mkdir(exist_ok=True)
    (folder / store.RECORD).write_text('{"format": 1, "notebooks": {}}')
    monkeypatch.chdir(folder)
    monkeypatch.setenv(store.SWITCH, "")
    store._store.cache_clear()
    return folder / store.FILE


def rows(file, table):
    with closing(sqlite3.connect(file)) as db:
        db.row_factory = sqlite3.Row
        return [dict(row) for row in db.execute(f"SELECT * FROM {table}")]


def enter(sheet, key, text):
    if key not in sheet._rows:
        sheet._menu.value = key
    sheet._rows[key].children[0].value = text


def shown(view):
    """All but its style sheet."""
    return "".join(each.value for each in inside(view, widgets.HTML)[1:])


def press(view, description):
    (button,) = (each for each in inside(view, widgets.Button) if each.description == description)
    button.click()
