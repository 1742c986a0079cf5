"""Chapter 3 as a student meets it: `rcteach lab`, Chromium, and a mouse."""

from urllib.parse import urlparse

import nbformat
from browser import drag, lab_server, open_notebook, run_all
from playwright.sync_api import expect

expect.set_options(timeout=60_000)
ALL_CELLS_IN_THE_PAGE = {"notebook-extension/tracker": {"windowingMode": "none"}}


def test_a_student_opens_chapter_3_and_drags_a_slider(page, tmp_path):
    hosts = set()
    page.on("request", lambda request: hosts.add(urlparse(request.url).hostname))
    with lab_server(tmp_path, settings=ALL_CELLS_IN_THE_PAGE) as server:
        page.goto(f"{server['url']}?token={server['token']}")
        page.get_by_role("link", name="Bending strength of rectangular sections").click()

        # Before it is run, and untrusted, it shows its drawings and typeset working.
        stored = page.locator(".jp-OutputArea-output", has_text="(a) The lighter beam, ACI 318-77")
        expect(stored.locator("mjx-container").first).to_be_attached()
        assert stored.locator("img").first.evaluate("image => image.decode().then(() => image.naturalWidth)") > 600
        assert "\\frac" not in stored.inner_text()

        run_all(page)
        assert page.locator(".jp-RenderedText[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
        live = page.locator(".rc-live:has(.rc-stage)").nth(2)
        live.evaluate("element => element.scrollIntoView()")
        panel, depth = live.locator(".rc-panel"), live.locator(".widget-slider", has_text="effective depth")
        expect(panel).to_contain_text("161.9 kip·ft")

        # By hand: 108 × (39 − 1.513)/12 = 337.4 kip·ft.
        drawing = panel.locator("svg").element_handle()
        drag(page, depth, 1.05)
        expect(panel).to_contain_text("337.4 kip·ft")
        assert drawing.evaluate("element => element.isConnected"), "the page is patched, not replaced"
        expect(panel.locator("svg")).to_contain_text("d = 39 in")
        expect(live.locator(".rc-working")).to_contain_text("337.4")
        live.get_by_role("button", name="SI").click()
        expect(depth).to_contain_text("990.6")
        page.wait_for_timeout(1000)  # Time for the new sliders to report any rounding of their values.
        expect(panel).to_contain_text("457.4 kN·m")
        live.get_by_role("button", name="Reset").click()
        expect(panel).to_contain_text("161.9 kip·ft")

        # Every exercise's controls, drawing, results and checks fit on the 1366 × 768 screen together.
        room = page.locator(".jp-WindowedPanel-outer", has=page.locator(".rc-stage")).bounding_box()["height"]
        for each in page.locator(".rc-live:has(.rc-stage)").all():
            assert each.locator(".rc-working").bounding_box()["y"] - each.bounding_box()["y"] <= room

        answer = page.locator(".rc-answer", has_text="nominal moment").first
        answer.locator("input").fill("22.4 t-m")
        answer.locator("input").press("Enter")
        expect(answer).to_contain_text("Right")
        assert page.get_by_text("Jupyter news").count() == 0
    assert hosts - {None} == {"127.0.0.1"}


def test_a_saved_notebook_shows_its_stand_in_once_its_kernel_has_gone(page, tmp_path):
    cell = nbformat.v4.new_code_cell('from rcteach import exercise\nexercise("ws-3-3").explore()')
    kernel = {"kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"}}
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata=kernel), tmp_path / "beam.ipynb")
    with lab_server(tmp_path) as server:
        open_notebook(page, server, "beam.ipynb")
        run_all(page)
        with page.expect_response(lambda reply: reply.request.method == "PUT" and "/contents/beam" in reply.url):
            page.keyboard.press("Control+s")
        page.reload()
        expect(page.locator(".rc-panel")).to_contain_text("161.9 kip·ft")
    assert "widget-view" in (tmp_path / "beam.ipynb").read_text(encoding="utf-8")
    with lab_server(tmp_path) as server:
        open_notebook(page, server, "beam.ipynb")
        expect(page.get_by_text("Run this cell to get the sliders.")).to_be_visible()
