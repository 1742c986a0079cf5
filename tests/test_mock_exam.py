"""Mock exams. own-5-3 by hand: Vc = 0.53√280 × 30 × 54 = 14.37 tf, Vs = 35.92 tf, φVn = 37.71 tf, s_max = 13.5 cm."""

import json
import re
import sqlite3
import time
from collections import Counter
from contextlib import closing
from dataclasses import replace

import ipywidgets as widgets
import pytest
from studying import enter, press, rows, shown, workbook
from support import assert_all_finite, inside

from rcteach import InputError, mock_exam, progress
from rcteach.calc import Cases, Formula
from rcteach.codes import EDITIONS
from rcteach.exercises import find_exercise
from rcteach.practice.exams import exam
from rcteach.practice.exams.formula_sheet import formula_sheet
from rcteach.practice.exams.papers import PAPERS, draw
from rcteach.practice.exams.scheme import Scheme
from rcteach.practice.exams.snapshot import from_data, to_data
from rcteach.practice.progress import store
from rcteach.practice.topics import topics
from rcteach.practice.variants import givens_text, variant
from rcteach.views.formula_sheet import formula_sheet_html

POOLED = {id: topic for topic, each in topics().items() for id in each.pool}
PAPER = ["own-5-3", "own-6-3", "own-9-6", "own-7-4"]


@pytest.fixture
def file(tmp_path, monkeypatch):
    """A workbook whose papers are always the same four exercises, with their own numbers."""
    monkeypatch.setattr(exam, "draw", lambda *_: PAPER)
    monkeypatch.setattr(exam, "variant", lambda each, seed: replace(each, seed=seed))
    return workbook(tmp_path, monkeypatch)


def started(seed=1):
    view = mock_exam(seed)
    press(view, "Start")
    return view


def restarted(seed=1):
    store._store.cache_clear()
    exam._schemes.cache_clear()
    return mock_exam(seed)


def hand_in(view):
    press(view, "Hand in")
    press(view, "Yes, hand in")


def test_the_weights_add_up_to_the_questions_counted():
    assert [sum(each.weights.get(paper, 0) for each in topics().values()) for paper in PAPERS] == [28, 100]


@pytest.mark.parametrize("paper", PAPERS)
def test_topics_come_as_often_as_in_the_real_papers(paper):
    papers = [draw(paper, str(seed)) for seed in range(1500)]
    assert all(len(set(each)) == 4 for each in papers) and papers[7] == draw(paper, "7")
    counts = Counter(POOLED[id] for each in papers for id in each)
    weights = {id: each.weights.get(paper, 0) for id, each in topics().items() if each.pool}
    # A topic cannot come more often than its pool allows, and what it gives up goes to the others.
    wanted = {id: 4 * weight / sum(weights.values()) for id, weight in weights.items()}
    spare = sum(max(0, share - len(topics()[id].pool)) for id, share in wanted.items())
    for id, share in wanted.items():
        share = min(share, len(topics()[id].pool))
        assert share - 0.04 <= counts[id] / len(papers) <= share + spare / 2 + 0.04, id


def test_an_empty_pool_is_passed_over(monkeypatch):
    monkeypatch.setitem(topics(), "flexure", replace(topics()["flexure"], pool=()))
    for seed in range(50):
        chosen = draw("civil-service", str(seed))
        assert len(set(chosen)) == 4 and "flexure" not in map(POOLED.get, chosen)


@pytest.mark.parametrize("id", POOLED)
def test_each_question_has_full_marks_for_right_answers_and_none_for_noughts(id):
    fresh = variant(find_exercise(id), "licence-1")
    assert fresh.topic == POOLED[id] and givens_text(fresh) != givens_text(find_exercise(id))
    scheme = Scheme(from_data(json.loads(json.dumps(to_data(fresh)))))
    assert scheme.exercise.stated().text("mks") == fresh.stated().text("mks")
    right = {key: step.answer.text("mks") for key, step in Scheme(fresh).marker.steps.items() if key in scheme.offered}
    assert scheme.mark(right).total == 25 and scheme.mark({}).total == 0
    assert scheme.mark({key: re.sub(r"^\S+", "0", text) for key, text in right.items()}).total <= 1


@pytest.mark.parametrize("id", ["own-exam-2", "own-8-6", "own-8-1", "ws-3-9", "own-bell-2-2", "tw103-4"])
def test_any_kind_of_given_is_stored_whole(id):
    fresh = variant(find_exercise(id), 2)
    again = from_data(json.loads(json.dumps(to_data(fresh))))
    assert givens_text(again) == givens_text(fresh)
    for one, other in zip(again.parts, fresh.parts, strict=True):
        numbers = [{name: x.number for name, x in part.solution().results.items()} for part in (one, other)]
        assert numbers[0] == pytest.approx(numbers[1])


@pytest.mark.parametrize(
    ("typed", "earned"),
    [
        # φVn has 13 marks, over φ, Vc, Vs and itself. s_max has 12, over Vs,req, Vs,lim and itself.
        ({"phiVn": "37.7 tf", "s_max": "13.5 cm"}, [13, 12]),
        ({"phiVn": "24.2 tf", "s_max": "27 cm"}, [0, 0]),
        ({"Vc": "14.4 tf"}, [3, 0]),
        ({"Vc": "14.4 tf", "Vs": "35.9 tf", "phi": "0.75", "phiVn": "73 tf"}, [9.5, 0]),
        # One leg counted: 0.75 × (14.37 + 17.96) follows, and shows that φ and Vc were right.
        ({"Vs": "17.96 tf", "phiVn": "24.25 tf"}, [9.5, 0]),
        ({"Vs": "17.96 tf", "phiVn": "30 tf"}, [0, 0]),
        # 36/0.75 − 14.37, which also shows φ and Vc.
        ({"Vs_req": "33.6 tf", "s_max": "27 cm"}, [6.5, 4]),
        ({"phiVn": "37.7"}, [0, 0]),
    ],
)
def test_part_marks(typed, earned):
    marked = Scheme(find_exercise("own-5-3")).mark({f"check.{name}": text for name, text in typed.items()})
    assert [share.earned for share in marked.shares] == earned


def formulas(rule):
    if isinstance(rule, Cases):
        return [rule.otherwise, *(formula for _, formula in rule.branches)]
    return (
        [x for item in rule for x in formulas(item)] if isinstance(rule, tuple) else [rule] * isinstance(rule, Formula)
    )


def family(formula):
    """A formula, and all that have been made from it with other symbols."""
    return {formula}.union(*map(family, formula._variants.values()))


@pytest.mark.parametrize("id", POOLED)
def test_the_formula_sheet_has_every_rule_of_the_code_that_a_question_needs(id):
    scheme = Scheme(find_exercise(id))
    for part in scheme.exercise.parts:
        code = EDITIONS[part.code]
        listed = {x.formula for groups in formula_sheet(code).values() for _, group in groups for x in group}
        used = {step.line.formula for step in map(scheme.marker.steps.get, scheme.offered) if step.line}
        for name, rule in code.provisions.items():
            for each in formulas(rule):
                assert not family(each) & used or family(each) & listed, f"exams/formula_sheet.py lacks {name}"


def test_the_formula_sheet_gives_every_case():
    """401-112 halves the stirrups' spacing, from d/2 and 60 cm, under a high shear."""
    entries = [each for _, group in formula_sheet(EDITIONS["tw401-112"])["Shear and torsion"] for each in group]
    limits = [each.formula(540) for each in entries if each.formula and each.formula.symbol.name == "s_max"]
    assert limits == pytest.approx([270, 135])
    for code in ("tw401-100", "tw401-112"):
        html = formula_sheet_html(EDITIONS[code])
        assert "U = 1.2D + 1.6L" in re.sub("<.*?>", "", html) and "otherwise" in html
        assert_all_finite(html)


def test_nothing_is_given_away_before_handing_in(file):
    view = mock_exam(1)
    cover = view.stored()
    assert "stirrups" not in shown(view)
    press(view, "Start")
    before = shown(view)
    enter(view._sheets[0], "check.phiVn", "37.7 tf"), enter(view._sheets[0], "check.Vs", "17.96 tf")
    assert "colleague" in before and shown(view) == before and view.stored() == cover
    assert not rows(file, "sittings") and "120 min left" in repr(progress())
    menu = [name for name, _ in view._sheets[2]._menu.options[1:]]
    assert menu == sorted(menu, key=str.casefold) and not any("coefficient" in name for name in menu)
    enter(view._sheets[0], "check.s_max", "13.5")
    assert "Which unit" in shown(view)


def test_a_paper_survives_a_restart_and_a_new_release(file, monkeypatch):
    view = started()
    enter(view._sheets[0], "check.Vs", "17.96 tf"), enter(view._sheets[0], "check.phiVn", "24.25 公噸")
    for name in ("draw", "variant", "find_exercise"):
        monkeypatch.setattr(exam, name, None)
    again = restarted()
    assert shown(again) == shown(view), "the same questions, and the same end"
    assert [box.value for box in inside(again._sheets[0], widgets.Text)] == ["17.96 tf", "24.25 公噸", ""]
    enter(again._sheets[0], "check.s_max", "135 mm")
    hand_in(again)
    for each in (again, restarted()):
        assert all(text in shown(each) for text in ("21.5 / 100", "One stirrup leg", "Worked solution", "37.71"))
        assert "you had these steps: φ, Vc." in re.sub("<.*?>", "", shown(each))
    assert [row["marks"] for row in rows(file, "sittings")] == [21.5, 0, 0, 0]
    assert "21.5 / 100" in repr(progress()) and "One stirrup leg" in repr(progress())


def test_two_notebooks_share_one_paper(file):
    one, other = mock_exam(1), restarted()
    press(one, "Start")
    enter(one._sheets[0], "check.phiVn", "37.7 tf")
    press(other, "Start")
    enter(other._sheets[0], "check.s_max", "13.5 cm")
    hand_in(one)
    enter(other._sheets[0], "check.s_max", "27 cm")
    assert "25 / 100" in shown(one) and shown(other) == shown(one) and len(rows(file, "sittings")) == 4


def test_an_answer_after_time_is_refused_and_the_boxes_lock(file, monkeypatch):
    view, now = started(), time.time()
    monkeypatch.setattr(time, "time", lambda: now + 7190)
    enter(view._sheets[0], "check.phiVn", "37.7 tf")
    monkeypatch.setattr(time, "time", lambda: now + 7210)
    enter(view._sheets[0], "check.s_max", "13.5 cm")
    for each in (view, restarted()):
        assert all(box.disabled for box in inside(each, (widgets.Text, widgets.Dropdown)))
        assert each._sheets[0].typed == {"check.phiVn": "37.7 tf"}
    press(view, "Hand in")
    assert "13 / 100" in shown(view) and "120 min" in shown(view)


def test_handing_in_asks_first(file):
    view = started()
    enter(view._sheets[0], "check.phiVn", "37.7 tf"), enter(view._sheets[0], "check.s_max", "13.5")
    press(view, "Hand in")
    assert "cannot be read: 12." in shown(view)  # The four questions ask for 2, 2, 4 and 5 answers.
    press(view, "Go on")
    assert "cannot be read" not in shown(view) and rows(file, "exams")[0]["handed_in"] is None


def test_a_whole_exam_works_with_no_file(file):
    (file.parent / store.RECORD).unlink()
    enter(started()._sheets[0], "check.phiVn", "37.7 tf")
    again = mock_exam(1)
    hand_in(again)
    assert "13 / 100" in shown(again) and "until the kernel restarts" in shown(again) and not file.exists()


def test_typed_text_stays_text(file):
    view = started()
    enter(view._sheets[0], "check.phiVn", "<script>'); DROP TABLE exams; -- \ud800" + "9" * 5000)
    hand_in(view)
    assert "<script" not in shown(view) and "&lt;script" in shown(view) and len(rows(file, "exams")) == 1


@pytest.mark.parametrize(
    "change", ["questions = '[{'", "questions = replace(questions, 'beam-shear', 'x')", "ends = 'x'"]
)
def test_a_paper_that_cannot_be_opened_is_reported(file, change):
    started()
    with closing(sqlite3.connect(file)) as db, db:
        db.execute(f"UPDATE exams SET {change}")
    with pytest.raises(InputError, match="another seed"):
        restarted()
    assert "What to do next" in repr(progress())


def test_papers_and_seeds_are_checked():
    assert mock_exam("07", paper="License")._exam.id == "licence/7"
    with pytest.raises(InputError, match="civil-service"):
        mock_exam(1, paper="final")
    with pytest.raises(InputError, match="cannot be a seed"):
        mock_exam("a/b")
