"""The mock exam's notebook as a student meets it. Set RCTEACH_SHOTS to a folder to keep pictures of each stage."""

import os
import re
import time
from pathlib import Path

import pytest
from browser import lab_server, open_notebook, run_all
from playwright.sync_api import expect
from studying import rows

from rcteach.practice.exams.exam import Exam
from rcteach.practice.progress import store

expect.set_options(timeout=60_000)
SETTINGS = {"notebook-extension/tracker": {"windowingMode": "none"}}


@pytest.fixture
def file(page, tmp_path, monkeypatch):
    """The progress file of a scratch workbook, whose notebook is open and has been run."""
    monkeypatch.setenv(store.SWITCH, "")
    with lab_server(tmp_path, settings=SETTINGS) as server:
        open_notebook(page, server, "exams/mock-exam.ipynb")
        run_all(page)
        yield tmp_path / store.FILE


def picture(page, element, name):
    if folder := os.environ.get("RCTEACH_SHOTS"):
        element.evaluate("element => element.scrollIntoView()")
        page.wait_for_timeout(600)
        page.screenshot(path=Path(folder) / f"{name}.png")


def fill(row, text):
    row.locator("input").fill(text)
    row.locator("input").press("Enter")


def restart(page):
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator(".lm-Menu-itemLabel", has_text="Restart Kernel and Clear Outputs").click()
    page.locator(".jp-Dialog .jp-mod-accept").click()
    expect(page.locator(".rc-live")).to_have_count(0)
    page.wait_for_timeout(3000)
    run_all(page)


def test_a_wrong_answer_is_explained_and_remembered(page, file):
    assert not file.exists()
    attempt = page.locator(".rc-live").nth(2)
    attempt.get_by_text("The question").click()
    stated = attempt.locator(".rc-question").inner_text()
    b, d, fc, s = (float(re.search(rf"\b{name} = ([\d.]+)", stated)[1]) for name in ("bw", "d", "f.{1,2}c", "s"))
    Vc, Vs = 0.53 * fc**0.5 * b * d / 1000, float(re.search(r"([\d.]+) cm²\)", stated)[1]) * 4.2 * d / s
    strength = attempt.locator(".rc-answer", has_text="design shear strength")
    fill(strength, f"{0.75 * (Vc + Vs / 2):.3g} tf")
    expect(strength).to_contain_text("One stirrup leg counted")
    attempt.locator("select").select_option(label="Vs: shear carried by the stirrups")
    fill(attempt.locator(".rc-added"), f"{Vs / 2:.3g} tf")
    expect(strength).to_contain_text("this step has credit")
    attempt.get_by_role("button", name="Hint").click()
    expect(attempt.locator("ol li")).to_have_count(1)
    picture(page, attempt, "attempt")
    restart(page)
    shown = page.locator(".jp-OutputArea-output", has_text="Strength by topic")
    expect(shown).to_contain_text("One stirrup leg counted")
    expect(shown).to_contain_text('exercise("own-5-3").variant(1).attempt()')
    assert [(row["seed"], row["hints"]) for row in rows(file, "sittings")] == [("7", 1)]


def test_a_whole_exam_with_a_restart_in_the_middle(page, file):
    paper = page.locator(".rc-live", has_text="Mock exam 1")
    sheet, timer = paper.locator(".widget-tab-contents > :visible"), paper.get_by_role("timer")

    def answer(n, spoil=False):
        paper.get_by_text(f"Question {n + 1}", exact=True).click()
        for at, share in enumerate(script.schemes[n].shares):
            text = share.answer.answer.text("mks")
            fill(sheet.locator(".rc-answer").nth(at), re.sub(r"^\S+", "9999", text) if spoil and not at else text)

    def left():
        expect(timer).to_contain_text(":")
        hours, minutes, seconds = map(int, timer.inner_text().split(":"))
        return 3600 * hours + 60 * minutes + seconds

    picture(page, paper, "cover")
    paper.get_by_role("button", name="Start").click()
    at_first = left()
    script = Exam("civil-service", 1, store.Store(file)).script()
    assert 7100 < at_first <= 7200
    expect(timer).not_to_have_text(timer.inner_text())
    answer(0), answer(1, spoil=True)
    typed = [box.input_value() for box in sheet.locator("input").all()]
    picture(page, paper, "question")
    assert not re.search("[✓✗]", paper.inner_text())

    restart(page)
    assert left() < at_first - 3 and left() == pytest.approx(script.ends - time.time(), abs=10)
    paper.get_by_text("Question 2", exact=True).click()
    assert [box.input_value() for box in sheet.locator("input").all()] == typed
    answer(2), answer(3)
    paper.locator("summary", has_text="Shear and torsion").click()
    expect(paper.locator("details[open] math").first).to_be_visible()
    picture(page, paper.locator(".rc-formulas"), "formulas")
    paper.get_by_role("button", name="Hand in").click()
    expect(paper).to_contain_text("cannot be read: 0.")
    picture(page, paper, "confirm")
    paper.get_by_role("button", name="Yes, hand in").click()
    expect(paper).to_contain_text("Your mark")
    marks = [row["marks"] for row in rows(file, "sittings")]
    assert marks[0] == marks[2] == marks[3] == 25 and 25 - script.schemes[1].shares[0].out_of <= marks[1] < 25
    expect(paper).to_contain_text(f"Your mark: {sum(marks):g} / 100")
    paper.get_by_text("Question 2", exact=True).click()
    expect(sheet.get_by_text("Worked solution")).to_be_visible()
    picture(page, paper, "marks")
    picture(page, sheet.locator(".rc-marks"), "steps")
    run_all(page)
    shown = page.locator(".jp-OutputArea-output", has_text="Strength by topic")
    expect(shown).to_contain_text(f"{sum(marks):g} / 100")
    picture(page, shown, "progress")


def test_the_clock_locks_the_boxes_and_keeps_what_was_being_typed(page, file):
    paper = page.locator(".rc-live", has_text="Mock exam 1")
    paper.get_by_role("button", name="Start").click()
    expect(paper.get_by_role("timer")).to_contain_text(":")
    box = paper.locator("input").first
    box.fill("12 apples")
    paper.locator(".rc-clock").evaluate("clock => clock.dataset.ends = Date.now() + 1000")
    expect(paper.get_by_text("Time is up")).to_be_visible()
    expect(box).to_be_disabled()
    expect(paper.locator(".rc-answer").first).to_contain_text("apples")
    assert [row["typed"] for row in rows(file, "exam_answers")] == ["12 apples"]
