"""Frames fetched ahead, in Chromium. Stopping the kernel shows which frames the page had, and delays the rest.

Problem 3-3 by hand: T = 108 kip and a/2 = 1.513 in, so Mn = 9(d − 1.513) kip·ft. A notch of d is 0.5 in, from 19.5 in.
"""

from contextlib import contextmanager

import nbformat
import psutil
import pytest
from browser import chromium_page, lab_server, open_notebook, run_all
from playwright.sync_api import expect

from rcteach import exercise
from rcteach.views import explorer, frames

expect.set_options(timeout=60_000)
KERNEL = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}
RECORD = """panel => {
    window.seen = [];
    new MutationObserver(() => seen.push(/d = ([\\d.]+) in/.exec(panel.textContent)[1]))
        .observe(panel, {subtree: true, characterData: true});
}"""


@pytest.fixture(scope="module")
def lab(chromium, tmp_path_factory):
    folder = tmp_path_factory.mktemp("frames")
    cell = nbformat.v4.new_code_cell('from rcteach import exercise\nexercise("ws-3-3").explore()')
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata=KERNEL), folder / "beam.ipynb")
    with lab_server(folder) as server, chromium_page() as page:
        open_notebook(page, server, "beam.ipynb")
        run_all(page)
        yield (
            page,
            next(each for each in psutil.Process(server["pid"]).children() if "ipykernel" in str(each.cmdline())),
        )


@pytest.fixture
def beam(lab):
    """The page, with the exercise's own numbers and the focus on the depth."""
    page, kernel = lab
    old = page.locator(".noUi-handle").first.element_handle()
    page.get_by_role("button", name="Reset").click()
    old.wait_for_element_state("hidden")
    expect(page.locator(".rc-panel")).to_contain_text("161.9 kip·ft")
    page.locator(".widget-slider", has_text="effective depth").locator(".noUi-handle").focus()
    settle(page)
    return page, kernel


def settle(page):
    """Waits until the page has had no request outstanding for half a second."""
    page.evaluate("""async () => {
        for (let quiet = 0; quiet < 25; quiet = rcteachFrames.waiting.size ? 0 : quiet + 1)
            await new Promise(done => setTimeout(done, 20));
    }""")


@contextmanager
def stopped(kernel):
    kernel.suspend()
    try:
        yield
    finally:
        kernel.resume()


def press(page, key, times):
    for _ in range(times):
        page.keyboard.press(key)


def test_a_step_does_not_wait_for_the_kernel_and_a_late_answer_does_not_undo_it(beam):
    page, kernel = beam
    page.locator(".rc-panel").evaluate(RECORD)
    with stopped(kernel):
        for _ in range(3):
            page.keyboard.press("ArrowRight")
            page.wait_for_timeout(200)  # At rest, so that the move is sent.
        expect(page.locator(".rc-panel")).to_contain_text("175.4 kip·ft")
        expect(page.locator(".rc-working")).to_contain_text("175.4")
    page.wait_for_timeout(2000)  # The kernel now answers the first of the three moves, and then the last.
    assert page.evaluate("seen") == ["20", "20.5", "21"]


def test_the_kernel_hears_of_a_move_that_was_held_before_a_click_that_follows_it(beam):
    """166.4 kip·ft is 225.6 kN·m, and 20 in is 508 mm."""
    page, _ = beam
    page.evaluate("""() => {
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
        window.held = Boolean(rcteachFrames.holder.held);
        document.querySelector(".widget-toggle-button[data-value='SI']").click();
    }""")
    expect(page.locator(".rc-panel")).to_contain_text("225.6 kN·m")
    expect(page.locator(".widget-slider", has_text="effective depth")).to_contain_text("508")
    assert page.evaluate("held")


def test_a_slider_that_outruns_its_frames_is_caught_up_with(beam):
    page, kernel = beam
    with stopped(kernel):
        press(page, "ArrowRight", 21)
        expect(page.locator(".rc-panel svg")).to_contain_text("d = 25.5 in")
    expect(page.locator(".rc-panel")).to_contain_text("256.4 kip·ft")


def test_another_slider_makes_the_frames_useless(beam):
    """With b = 12.25 in, a/2 = 1.482 in, and at d = 20 in Mn = 166.7 kip·ft. The old frame there has 166.4."""
    page, kernel = beam
    with stopped(kernel):
        page.locator(".widget-slider", has_text="width").locator(".noUi-handle").press("ArrowRight")
        page.locator(".widget-slider", has_text="effective depth").locator(".noUi-handle").press("ArrowRight")
        assert "166.4" not in page.locator(".rc-panel").inner_text()
    expect(page.locator(".rc-panel")).to_contain_text("166.7 kip·ft")


def test_a_menu_makes_the_frames_useless(beam):
    """With 3-#8, T = 142.2 kip and a/2 = 1.992 in: at d = 20 in, Mn = 213.4 kip·ft, and at 20.5 in, 219.3."""
    page, kernel = beam
    depth = page.locator(".widget-slider", has_text="effective depth").locator(".noUi-handle")
    with stopped(kernel):
        page.locator(".rc-bars select").select_option("#8")
        depth.press("ArrowRight")
        assert "166.4" not in page.locator(".rc-panel").inner_text()
    expect(page.locator(".rc-panel")).to_contain_text("213.4 kip·ft")
    settle(page)
    with stopped(kernel):
        depth.press("ArrowRight")
        expect(page.locator(".rc-panel")).to_contain_text("219.3 kip·ft")


def test_a_readout_takes_a_value_as_people_type_it(beam):
    """762 mm is 30 in, where Mn = 256.4 kip·ft. At 25 in it is 211.4."""
    page, _ = beam
    depth, steel = (page.locator(".widget-slider", has_text=name) for name in ("effective depth", "yield"))

    def enter(slider, text, key="Enter"):
        slider.locator(".widget-readout").click()
        page.keyboard.press("Control+a")
        page.keyboard.type(text)
        page.keyboard.press(key)

    enter(depth, "762 mm")
    expect(page.locator(".rc-panel")).to_contain_text("256.4 kip·ft")
    for text, remark in (("<b>300", "<b>300"), ("300", "runs from"), ("25.1", "nearest notch is 25 in")):
        expect(page.locator(".rc-panel")).to_contain_text("256.4 kip·ft")
        enter(depth, text)
        expect(depth.locator(".rc-remark")).to_contain_text(remark)
    expect(page.locator(".rc-panel")).to_contain_text("211.4 kip·ft")
    for text, shown, key in (("50,000", "50000", "Enter"), ("60 ksi", "60000", "Tab")):
        enter(steel, text, key)
        expect(steel.locator(".widget-readout")).to_have_text(shown)
    expect(page.locator(".rc-panel")).to_contain_text("211.4 kip·ft")


@pytest.fixture
def replies(monkeypatch):
    sent = []
    monkeypatch.setattr(frames._courier(), "send", sent.append)
    return sent


def ask(series, *wanted):
    frames._courier()._answer(None, {"series": series, "wanted": wanted}, None)


def test_a_reply_stops_when_its_time_is_up(replies, monkeypatch):
    live = exercise("ws-3-3").explore()
    monkeypatch.setattr(frames, "_BUDGET", 0)
    notches = [1] * len(live._series.sliders)
    ask(live._series.name, notches, notches)
    assert replies[0]["frames"] == [live._series.frame(notches)]


def test_a_series_that_is_over_gets_an_empty_reply(replies):
    live = exercise("ws-3-3").explore()
    name, notches = live._series.name, [1] * len(live._series.sliders)
    live._units.value = "si"
    ask(name, notches)
    assert replies == [{"series": name, "frames": [], "sliders": []}]


def test_a_fault_still_gets_a_reply_and_leaves_the_view_alone(replies, monkeypatch):
    live = exercise("ws-3-3").explore()
    monkeypatch.setattr(explorer, "draw", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        ask(live._series.name, [1] * len(live._series.sliders))
    assert replies[0]["frames"] == [] and "161.9 kip·ft" in live._view.value
