"""The progress file and the progress page. Problem 3-3 by hand: a = 3.025 in and Mn = 161.9 kip·ft in part (a)."""

import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

import fsrs
import pytest
from studying import DAY, enter, rows, shown, workbook

from rcteach import exercise, mock_exam, progress
from rcteach.exercises import all_exercises
from rcteach.practice.progress import store
from rcteach.practice.progress.review import Review, grade
from rcteach.practice.progress.sittings import Sitting, history
from rcteach.practice.topics import topics

RIGHT, WRONG, CORRECTED = ("right", "right"), ("wrong", "wrong"), ("wrong", "right")
WHOLE_A = f"{108 * (19.5 - 3.025) / 12} kip*ft"


@pytest.fixture
def file(tmp_path, monkeypatch):
    return workbook(tmp_path, monkeypatch)


def sittings():
    return history(store.current_store())[0]


def practise(text="162 kip*ft", id="ws-3-3"):
    attempt = exercise(id).attempt()
    enter(attempt._sheet, "a.Mn", text)
    return attempt


def all_right(attempt):
    for question in attempt._questions:
        enter(attempt._sheet, question.key, question.answer.text("us"))


def sitting(id="ws-3-3", day=0, answers=(RIGHT,), seed="", **more):
    return Sitting(f"{id}{day}", id, seed, "flexure", day * DAY, len(answers), dict(enumerate(answers)), **more)


def test_a_sitting_is_one_row_with_what_a_tutor_needs(file):
    attempt = practise("162")
    assert not file.exists(), "an answer with no unit is no try"
    enter(attempt._sheet, "a.Mn", WHOLE_A)
    attempt._hint.click()
    attempt._hint.click()
    enter(attempt._sheet, "a.Mn", "162 kip*ft")
    attempt._reveal.value = True
    enter(attempt._sheet, "a.a", "3.025 in")
    (row,) = rows(file, "sittings")
    assert (row["exercise"], row["topic"], row["hints"], row["revealed"]) == ("ws-3-3", "flexure", 2, 1)
    assert row["answers"] == '{"a.Mn": ["wrong", "right"]}' and row["mistakes"] == '["whole-a"]'
    assert rows(file, "pragma_user_version") == [{"user_version": 1}] and not attempt._notice.value


def test_the_solution_costs_nothing_once_all_is_right(file):
    attempt = exercise("ws-3-3").variant(4).attempt()
    all_right(attempt)
    attempt._reveal.value = True
    (found,) = sittings()
    assert (found.seed, found.score, grade(found)) == ("4", 1, "Good")


def test_running_the_cell_again_gives_no_second_first_try(file):
    practise(WHOLE_A)
    all_right(exercise("ws-3-3").attempt())
    (found,) = sittings()
    assert len(rows(file, "sittings")) == 2 and found.answers["a.Mn"] == CORRECTED and grade(found) == "Hard"


def test_answers_copied_from_the_solution_do_not_count(file):
    exercise("ws-3-3").attempt()._reveal.value = True
    all_right(exercise("ws-3-3").attempt())
    (found,) = sittings()
    assert (found.score, grade(found)) == (None, "Again")


def test_running_a_lesson_records_nothing(file):
    exercise("ws-3-3").attempt(), progress(), mock_exam(1)
    worked = exercise("ws-3-3").attempt(Mn=WHOLE_A)
    worked._hint.click()
    enter(worked._sheet, "a.a", "3 in")
    assert not file.exists()


def test_tests_run_with_saving_off(tmp_path, monkeypatch):
    (tmp_path / store.RECORD).write_text("{}")
    monkeypatch.chdir(tmp_path)
    practise()
    assert os.listdir(tmp_path) == [store.RECORD] and "switched off" in repr(progress())


def test_the_nearest_workbook_folder_is_used(file, monkeypatch):
    inner = workbook(file.parent / "inner", monkeypatch)
    (inner.parent / "設計 #1?").mkdir()
    monkeypatch.chdir(inner.parent / "設計 #1?")
    practise()
    assert inner.exists() and not file.exists()


def test_with_no_folder_it_is_kept_in_memory_and_says_so(file):
    (file.parent / store.RECORD).unlink()
    assert "not in a workbook folder" in shown(practise(WHOLE_A))
    assert "lever arm" in repr(progress()) and "not in a workbook folder" in repr(progress())
    assert not os.listdir(file.parent)


def run_sql(file, script):
    with closing(sqlite3.connect(file)) as db:
        db.executescript(script)


def overwrite_a_page(file):
    content = bytearray(file.read_bytes())
    content[4096:8192] = b"\xff" * 4096
    file.write_bytes(content)


def foreign(file):
    file.unlink()
    run_sql(file, "CREATE TABLE recipes (name)")


FAULTS = {
    "text": (lambda file: file.write_text("my notes\n" * 50), "damaged"),
    "one byte": (lambda file: file.write_text("x"), "damaged"),
    "cut short": (lambda file: file.write_bytes(file.read_bytes()[:9000]), "damaged"),
    "a page overwritten": (overwrite_a_page, "damaged"),
    "a table lost": (lambda file: run_sql(file, "DROP TABLE exams"), "damaged"),
    "another program's": (foreign, "not a progress file"),
    "newer": (lambda file: run_sql(file, "PRAGMA journal_mode = WAL; PRAGMA user_version = 2"), "newer rcteach"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_damaged_or_newer_file_is_left_untouched_and_reported(file, fault):
    practise()
    spoil, words = FAULTS[fault]
    spoil(file)
    store._store.cache_clear()
    before = {path: path.read_bytes() for path in file.parent.iterdir()}
    attempt = practise(WHOLE_A)
    assert words in shown(attempt) and attempt.marks["a.Mn"].mistakes
    assert words in repr(progress()) and "lever arm" in repr(progress()) and words in shown(mock_exam(1))
    assert {path: path.read_bytes() for path in file.parent.iterdir()} == before
    file.rename(file.with_name("old"))
    assert words not in repr(progress()) and len(rows(file, "sittings")) == 1, "what waited is saved in a new file"


@pytest.mark.parametrize("change", ["answers = '[1'", "answers = '[]'", "time = 1e300", "marks = 'x'", "hints = 1e999"])
def test_a_row_that_makes_no_sense_is_reported_and_the_rest_are_used(file, change):
    practise(), all_right(exercise("ws-3-8").attempt())
    run_sql(file, f"UPDATE sittings SET {change} WHERE exercise = 'ws-3-3'")
    assert [each.exercise for each in sittings()] == ["ws-3-8"] and "not counted here: 1" in repr(progress())


@contextmanager
def read_only(folder):
    """Permissions do not bind root, which must become another user for a while."""
    root = os.geteuid() == 0
    for path in (*folder.iterdir(), folder):
        path.chmod(0o555)
    if root:
        os.seteuid(65534)
    try:
        yield
    finally:
        if root:
            os.seteuid(0)
        for path in (folder, *folder.iterdir()):
            path.chmod(0o755)


@pytest.mark.skipif(os.name == "nt", reason="uses POSIX permissions")
@pytest.mark.parametrize("has_file", [False, True])
def test_a_read_only_folder_still_lets_one_practise(monkeypatch, has_file):
    with tempfile.TemporaryDirectory() as folder:  # Another user cannot reach pytest's own.
        file = workbook(Path(folder), monkeypatch)
        all_right(exercise("ws-3-8").attempt())
        attempt = exercise("ws-3-3").attempt()
        progress()
        if not has_file:
            file.unlink()
        with read_only(file.parent):
            enter(attempt._sheet, "a.Mn", "162 kip*ft")
            assert "Right" in shown(attempt) and "read-only" in shown(attempt)
            assert len(sittings()) == 1 + has_file and "read-only" in repr(progress())
        assert "read-only" not in repr(progress()) and len(rows(file, "sittings")) == 1 + has_file
        monkeypatch.undo()


def test_a_change_waits_while_the_file_is_locked(file, monkeypatch):
    monkeypatch.setattr(store, "_PATIENCE", 0.01)
    all_right(exercise("ws-3-8").attempt())
    sittings()
    with closing(sqlite3.connect(file)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert "in use" in shown(practise()) and len(sittings()) == 2
    assert len(sittings()) == len(rows(file, "sittings")) == 2 and not store.current_store().trouble


WRITER = """
import sys
from rcteach.practice.progress.sittings import Sitting
from rcteach.practice.progress.store import current_store
print("ready", flush=True), input()
for n in range(40):
    current_store().write(Sitting(f"{sys.argv[1]} {n}", "ws-3-3", "", "", 0, 1).change())
sys.exit(current_store().trouble or 0)
"""


def test_kernels_that_write_at_once_lose_nothing(file):
    """They also race to make the file."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, name], **pipes) for name in "abc"]
    for each in writers:
        each.stdout.readline()
    for each in writers:
        each.stdin.write(b"\n"), each.stdin.flush()
    assert [each.wait(120) for each in writers] == [0, 0, 0] and len(rows(file, "sittings")) == 120


# The change is too large for SQLite's cache, so part of it is in the file when the process stops to be killed.
KILLED = """
from rcteach.practice.progress.sittings import Sitting
from rcteach.practice.progress.store import current_store
class Stop:
    def __conform__(self, protocol):
        print("writing", flush=True), input()
large = [Sitting(str(n), "x" * 100_000, "", "", 0, 1).change() for n in range(60)]
current_store().write(("DELETE FROM sittings", {}), *large, ("SELECT :stop", {"stop": Stop()}))
"""


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_kernel_killed_in_the_middle_of_a_write_loses_nothing(file, earlier):
    if earlier:
        practise()
    with subprocess.Popen([sys.executable, "-c", KILLED], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as kernel:
        assert kernel.stdout.readline().strip() == b"writing"
        kernel.kill()
    assert file.stat().st_size > 1e6 and file.with_name(f"{file.name}-journal").exists()
    assert len(sittings()) == earlier
    all_right(exercise("ws-3-8").attempt())
    assert len(rows(file, "sittings")) == earlier + 1 and not store.current_store().trouble


def test_a_version_1_file_opens(file):
    """Every release must pass this with the fixture as it is."""
    run_sql(file, (Path(__file__).parent / "data" / "progress-v1.sql").read_text(encoding="utf-8"))
    page = repr(progress())
    assert not store.current_store().trouble and "damaged" not in page
    assert "d − a as the lever arm | 1 | ws-3-3" in page and 'exercise("ws-3-3").variant(1).attempt()' in page
    assert 'Civil-service paper | 25 / 100 | mock_exam(1, paper="civil-service")' in page
    assert "Your mark: 25 / 100" in shown(mock_exam(1))
    unfinished = mock_exam("spring", paper="licence")
    assert "Time is up" in shown(unfinished) and list(unfinished._sheets[0].typed.values()) == ["200 公噸"]
    before = len(sittings())
    practise()
    assert len(sittings()) == before + 1


def test_a_copy_of_the_file_carries_the_progress(file, monkeypatch):
    practise(WHOLE_A)
    shutil.copy(file, workbook(file.parent / "elsewhere", monkeypatch))
    assert "lever arm" in repr(progress())


@pytest.mark.parametrize(
    ("each", "score", "rating"),
    [
        (sitting(answers=(RIGHT, RIGHT)), 1, "Good"),
        (sitting(answers=(RIGHT, CORRECTED)), 0.75, "Hard"),
        (sitting(answers=(RIGHT, RIGHT), hints=1), 0.5, "Hard"),
        (sitting(answers=(WRONG, ("follows", "follows"))), 0.25, "Again"),
        (Sitting("", "", "", "", 0, 4, {"a": RIGHT}), 1, "Hard"),
        (Sitting("", "", "", "", 0, 4, {"a": RIGHT}, revealed=True), 0.25, "Again"),
        (sitting(answers=(), hints=2), None, None),
        (sitting(answers=(WRONG,), marks=20), 0.8, "Hard"),
    ],
)
def test_scores_and_ratings_are_as_the_manual_says(each, score, rating):
    assert (each.score, grade(each)) == (score, rating)


def test_the_schedule_is_that_of_fsrs_itself():
    card, scheduler = fsrs.Card(), fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
    for day, rating in ((0, fsrs.Rating.Again), (1, fsrs.Rating.Good), (5, fsrs.Rating.Good)):
        card, _ = scheduler.review_card(card, rating, datetime.fromtimestamp(day * DAY, UTC))
    done, due = [sitting(answers=(WRONG,)), sitting(day=1, seed="1"), sitting(day=5, seed="2")], card.due.timestamp()
    assert due > 8 * DAY and Review(done, due - 1).tasks()[-1].kind == "later"
    task = Review(done, due).tasks()[0]
    assert (task.kind, task.line) == ("due", 'exercise("ws-3-3").variant(3).attempt()')


def test_strength_fades_and_the_weakest_topic_comes_first():
    done = [sitting(), sitting("own-5-1", answers=(RIGHT, WRONG)), sitting("withdrawn", mistakes=("unknown",))]
    fresh = Review(done, 0)
    assert [(x.topic, x.strength, x.tried) for x in fresh.strengths()] == [("shear", 0.5, 1), ("flexure", 1, 2)]
    assert [task.exercise.id for task in fresh.tasks() if task.kind == "weakest"] == ["own-5-2"]
    later = Review(done, 90 * DAY)
    assert later.strengths()[1].strength < 0.8 and not later.mistakes()
    assert [task.exercise.id for task in later.tasks() if task.kind == "due"] == ["own-5-1", "ws-3-3"]


def test_the_commonest_mistake_comes_first():
    made = [("no-phi",), ("h-for-d", "no-phi"), ("beta1",)]
    found = Review([sitting(day=n, mistakes=each) for n, each in enumerate(made)], 0).mistakes()
    assert [(each.mistake.id, each.sittings) for each in found] == [("no-phi", 2), ("beta1", 1), ("h-for-d", 1)]


def test_each_line_on_the_page_can_be_pasted(file, monkeypatch):
    practise(WHOLE_A)
    mock_exam("第一")._exam.start()
    monkeypatch.setattr(time, "time", lambda now=time.time(): now + 2 * DAY)  # noqa: B008
    lines = [line.rpartition(" | ")[2] for line in repr(progress()).splitlines() if line.endswith(")")]
    assert len(lines) == 4 and all(eval(line).stored() for line in lines)


def test_every_topic_named_is_known():
    assert {each.topic for each in all_exercises()} <= {"", *topics()}
    assert [exercise(id)._exercise.topic for id in ("own-5-1", "own-bell-2-1", "tw103-4")] == [
        "shear",
        "slabs",
        "columns",
    ]


def test_an_attempt_needs_neither_sqlite_nor_fsrs_where_there_is_no_folder(tmp_path):
    script = (
        "import sys; from rcteach.exercises import find_exercise;"
        "from rcteach.practice.progress.sittings import Recorder;"
        "Recorder(find_exercise('ws-3-3')).hinted(); sys.exit(bool({'sqlite3', 'fsrs'} & sys.modules.keys()))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=os.environ | {store.SWITCH: ""}).returncode
        == 0
    )
