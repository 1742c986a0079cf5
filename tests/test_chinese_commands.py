"""The command line, JupyterLab and the PDFs in Chinese."""

import json

import pypdf
import pytest
from browser import lab_server, open_notebook, run_all
from chinese import HAN, english_in, python
from playwright.sync_api import expect

BEAM = ["solve", "beam-flexure", "b=30cm", "d=50cm", "As=3-D25", "fc=280ksc", "fy=4200ksc"]
SYSTEM = {"LANGUAGE": "", "LC_ALL": "", "LC_MESSAGES": ""}


def rcteach(*words, **options):
    return python("", "-m", "rcteach", *words, **options)


def test_the_option_or_else_the_system_chooses():
    assert "中性軸" in rcteach(*BEAM, **SYSTEM, LANG="zh_TW.UTF-8").stdout.decode()
    assert "中和轴" in rcteach("--lang=zh_cn", *BEAM, **SYSTEM, LANG="zh_TW.UTF-8").stdout.decode()
    assert "中性軸" in rcteach(*BEAM, "--lan", "zh-TW", **SYSTEM, LANG="en_GB.UTF-8").stdout.decode()
    assert not HAN.search(rcteach(*BEAM, **SYSTEM, LANG="fr_FR.UTF-8").stdout.decode())


def test_every_command_takes_the_option_and_has_chinese_help():
    from rcteach.cli.parser import make_parser

    commands = next(action for action in make_parser()._actions if action.dest == "command").choices
    script = "import contextlib, sys\nfrom rcteach.cli import main\nfor name in sys.argv[1:]:\n"
    script += "    with contextlib.suppress(SystemExit): main([name, '--help', '--lang', 'zh-TW'])"
    text = python("", "-c", script, *commands).stdout.decode()
    assert text.count("\n  --lang") == len(commands) and english_in(text) == []


@pytest.mark.parametrize(
    ("words", "cause"), [(["--lang", "zh-TW", *BEAM[:-1]], "降伏強度"), (["list", "--lang", "fr"], "zh-TW, zh-CN")]
)
def test_bad_input_is_named(words, cause):
    run = rcteach(*words, check=False)
    assert run.returncode == 2 and cause in run.stderr.decode()


@pytest.mark.parametrize("page", ["cp950", "cp936", "cp437"])
@pytest.mark.parametrize("language", ["zh-TW", "zh-CN"])
def test_a_windows_code_page_does_not_stop_the_output(language, page):
    text = rcteach(*BEAM, "--lang", language, PYTHONIOENCODING=page).stdout.decode(page)
    assert "8.942" in text  # By hand: a = 15.201 × 4200/(0.85 × 280 × 30)
    assert ("?" in text) == ((language, page) not in (("zh-TW", "cp950"), ("zh-TW", "cp936"), ("zh-CN", "cp936")))


def test_a_spreadsheet_keeps_its_keys_and_takes_either_languages_headings(tmp_path):
    (tmp_path / "梁.csv").write_text("width (cm),有效深度 (cm),As\n30,50,3-D25\n30,50,1-D10", encoding="utf-8")
    run = rcteach("batch", "beam-flexure", tmp_path / "梁.csv", *BEAM[-2:], "--lang", "zh-TW")
    header, good, weak = run.stdout.decode("utf-8-sig").splitlines()
    assert header.endswith("code used,status,message") and ",ok," in good and ",fails," in weak and HAN.search(weak)


def test_changing_language_keeps_a_students_edits(tmp_path):
    folder = tmp_path / "我的 作業"
    rcteach("lab", folder, "--copy-only", "--lang", "en")
    (folder / "index.ipynb").write_text("mine")
    rcteach("lab", folder, "--copy-only", "--lang", "zh-CN")
    assert (folder / "index.ipynb").read_text() == "mine"
    assert "中和轴" in (folder / "design" / "03-flexure.ipynb").read_text(encoding="utf-8")
    assert json.loads((folder / ".rcteach.json").read_bytes())["language"] == "zh-CN"


def test_a_worksheet_is_in_chinese(tmp_path):
    rcteach("worksheet", "own-5-3", "--count", "1", "--out", tmp_path / "考 卷", "--lang", "zh-TW")
    for path in (tmp_path / "考 卷").glob("*.pdf"):
        text = "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
        assert "肋筋" in text.replace(" ", "") and english_in(text) == []
    assert len(list((tmp_path / "考 卷").glob("*.pdf"))) == 2


def test_jupyterlab_opens_a_chapter_with_its_menus_outputs_and_font(page, tmp_path):
    folder = tmp_path / "鋼筋 混凝土"
    with lab_server(folder, options=["--lang", "zh-TW"]) as server:
        copied = (folder / "exams" / "2014-senior.ipynb").read_bytes()
        open_notebook(page, server, "exams/2014-senior.ipynb")
        expect(page.locator("#jp-MainMenu")).to_contain_text("檔案")
        figure = page.locator(".jp-OutputArea-output", has=page.locator("img")).first
        expect(figure).to_contain_text(HAN, timeout=180_000)
        assert (folder / "exams" / "2014-senior.ipynb").read_bytes() == copied
        assert page.evaluate("""async () => (await document.fonts.load('13px "rcteach chinese"', '梁')).length""") == 1
        run_all(page)
        expect(page.get_by_role("button", name="提示").first).to_be_attached()
