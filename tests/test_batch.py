"""Spreadsheets in and out. The beams' strengths are by hand: a = As·fy/(0.85·f'c·b) and Mn = As·fy·(d − a/2)."""

import csv
import datetime
import io
import subprocess
import sys
import zipfile

import openpyxl
import pandas as pd
import pytest

import rcteach
from rcteach import InputError
from rcteach.cli import main
from rcteach.spreadsheets import grid, writing

HEADER = ["label", "b (cm)", "d (cm)", "As", "fc (kgf/cm2)", "fy (kgf/cm2)"]
ROWS = [["大梁B1", "30", "53.5", "3-D25", "280", "4200"], ["小梁B2", "25", "44", "12.5 cm2", "210", "2800"]]
MN = [
    area * fy * (d - area * fy / (1.7 * fc * b)) / 1e5
    for b, d, area, fc, fy in ((30, 53.5, 15.201, 280, 4200), (25, 44, 12.5, 210, 2800))
]


def text(rows=(HEADER, *ROWS), separator=",", end="\n"):
    return "".join(separator.join(row) + end for row in rows)


def workbook(*sheets):
    book = openpyxl.Workbook()
    for index, rows in enumerate(sheets):
        page = book.create_sheet() if index else book.active
        for row in rows:
            page.append([float(cell) if str(cell).replace(".", "").isdigit() else cell for cell in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


@pytest.fixture
def batch(tmp_path, capsys):
    def run(data, *options, id="beam-flexure"):
        (tmp_path / "輸入 1.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
        status = main(["batch", id, str(tmp_path / "輸入 1.csv"), "--code", "tw401-112", *map(str, options)])
        out, err = capsys.readouterr()
        return status, list(csv.DictReader(io.StringIO(out.removeprefix("\ufeff")))), err

    return run


SAVED = {
    **{name: text().encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "big5", "gbk")},
    "windows lines": text(end="\r\n"),
    "old mac lines": text(end="\r"),
    "tabs": text(separator="\t").encode("utf-16"),
    "decimal commas": text(separator=";").replace(".", ","),
    "thousands too": text(separator=";").replace(".", ",").replace("4200", "4.200"),
    "quoted thousands": text().replace("4200", '"4,200"'),
    "separator named": "sep=;\n" + text(separator=";"),
    "title": "結構計算, 第 2 層\n\nby: b, 2026\n" + text(),
    "empty rows": text(end="\n,,,,,\n\n"),
    "empty columns": text([["", *row, "", ""] for row in (HEADER, *ROWS)]),
    "capitals": text([[HEADER[0], *map(str.upper, HEADER[1:])], *ROWS]),
    "spaces": text(separator=" ,\u3000 "),
    "header again": text([HEADER, ROWS[0], HEADER, ROWS[1]]),
    "other brackets": text([["label", "b[cm]", "d（公分）", "A_s", "f'c/ksc", "fy kg/cm²"], *ROWS]),
    "meanings": text([["label", "Width (cm)", "Effective depth (cm)", *HEADER[3:]], *ROWS]),
    "row of units": text([["label", "b", "d", "As", "fc", "fy"], ["", "cm", "(cm)", "-", "ksc", "ksc"], *ROWS]),
    "xlsx": workbook([["A title"], [], HEADER, ROWS[0], [], ROWS[1]]),
    "second sheet": workbook([["Notes"], ["none"]], [HEADER, *ROWS]),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_result(batch, name):
    status, rows, _ = batch(SAVED[name])
    assert status == 0 and [float(row["Mn (tf*m)"]) for row in rows] == pytest.approx(MN, rel=1e-9)
    assert [row["label"] for row in rows] == ["大梁B1", "小梁B2"]
    assert rows == batch(text())[1]


@pytest.mark.parametrize(
    ("label", "encoding"),
    [
        *((label, "big5") for label in ("梁", "柱C1", "二樓邊樑", "陳怡君", "許功蓋")),
        *((label, "gbk") for label in ("梁", "柱C1", "二层边梁", "张伟东", "二樓邊樑")),
        *((label, "cp1252") for label in ("Träger", "poutre à 30°", "viga pequeña")),
    ],
)
def test_a_short_label_keeps_its_characters(batch, label, encoding):
    assert batch(text([HEADER, [label, *ROWS[0][1:]]]).encode(encoding))[1][0]["label"] == label


def test_an_unclear_encoding_is_asked_for(batch):
    data = text([HEADER, ["撥", *ROWS[0][1:]]]).encode("big5")
    status, _, err = batch(data)
    assert status == 2 and "could be" in err and "--encoding" in err
    assert batch(data, "--encoding", "Big5")[1][0]["label"] == "撥"


def test_an_unclear_comma_is_asked_for(batch):
    data = text([HEADER, ["B1", "30", "50", "3-D25", "280", "4,200"]], ";")
    assert "could be 4200 or 4.2" in batch(data)[1][0]["message"]
    assert batch(data, "--decimal", "point")[0] == 0


def test_a_bad_row_has_its_message_and_the_rest_are_solved(batch):
    bad = [["x", "30", "", "3-D25", "280", "4200"], ["y", "30", "5", "3", "3-D25", "280", "4200"], ["z", *"12345"]]
    status, rows, err = batch(text([HEADER, ROWS[0], *bad, ROWS[1]]))
    assert status == 1 and "3 of 5 rows" in err and "3, 4, 5" in err
    assert [row["status"] for row in rows] == ["ok", "error", "error", "error", "ok"]
    assert "needs d " in rows[1]["message"] and "7 cells" in rows[2]["message"]
    assert (rows[1]["Mn (tf*m)"], float(rows[4]["Mn (tf*m)"])) == ("", pytest.approx(MN[1]))


def test_a_failed_check_is_a_result_and_an_input_may_serve_every_row(batch):
    status, rows, _ = batch(text(), "Mu=20 t-m", "--units", "si")
    assert status == 0 and [row["status"] for row in rows] == ["ok", "fails"] and "Strength" in rows[1]["message"]
    assert float(rows[0]["Mn (kN*m)"]) == pytest.approx(MN[0] * 9.80665)


def test_a_row_may_name_its_code(batch):
    rows = batch(text([[*HEADER, "Code"], [*ROWS[0], "ACI 318-77"], ROWS[1]]))[1]
    assert [row["code used"] for row in rows] == ["aci318-77", "tw401-112"]


def test_a_misspelt_column_is_reported(batch):
    assert "only copied: label, As_top (cm2)" in batch(text([[*HEADER, "As_top (cm2)"], [*ROWS[0], "5"]]))[2]


def bomb():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(200_000_001))
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (lambda: "", "empty"),
        (lambda: text([HEADER]), "no rows"),
        (lambda: text([row[:-1] for row in (HEADER, *ROWS)]), "needs a column for: fy"),
        (lambda: text(ROWS), "needs a column"),
        (lambda: text([[*HEADER, "B (mm)"], *ROWS]), "Two columns give b"),
        (lambda: text().replace("b (cm)", "b (kg)"), "is a force"),
        (lambda: text().replace("小", '"小'), "opens in row 3"),
        (lambda: workbook([HEADER, *ROWS], [HEADER, *ROWS]), "--sheet"),
        (lambda: workbook([HEADER, *ROWS])[:900], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "old .xls"),
        (lambda: b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not text"),
        (lambda: text([HEADER, *[ROWS[0]] * 100_001]), "100,000 rows"),
        (lambda: text() + " " * 20_000_000, "20 MB"),
        (lambda: text([HEADER, ["1"] * 201]), "limit is 200"),
        (bomb, "Unpacked"),
    ],
)
def test_a_file_that_cannot_be_used_gets_one_message(batch, data, cause):
    status, rows, err = batch(data())
    assert (status, rows) == (2, []) and cause in err and err.count("\n") == 1


def test_a_long_workbook_is_refused_unparsed(batch, monkeypatch):
    data = workbook([HEADER, *ROWS * 30])
    monkeypatch.setattr(grid, "MOST_ROWS", 20)
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    assert "which is the limit" in batch(data)[2]


def test_what_excel_does_to_a_cell_is_named(batch):
    odd = ([*ROWS[0][:3], cell, *ROWS[0][4:]] for cell in (datetime.date(2026, 3, 25), "=3*5.067"))
    first, second = batch(workbook([HEADER, *odd]))[1]
    assert "made a date" in first["message"] and "no saved result" in second["message"]
    assert batch(workbook([HEADER, ROWS[0]], [HEADER, *ROWS]), "--sheet", "sheet1")[1][1]["label"] == "小梁B2"


LABELS = ["=B1", "+B1", "-2+3", "@B1", "007", "#N/A", "大梁"]


def test_labels_stay_text_in_excel(batch, tmp_path):
    data = text([HEADER, *([label, *ROWS[0][1:]] for label in LABELS)])
    for name in ("out.xlsx", "out.csv"):
        assert batch(data, "--out", tmp_path / name)[0] == 0
    header, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    assert [(row[0].value, row[0].data_type) for row in rows] == [(label, "s") for label in LABELS]
    cells = {name.value: cell.value for name, cell in zip(header, rows[0], strict=True)}
    assert (cells["b (cm)"], cells["Mn (tf*m)"]) == (30, pytest.approx(MN[0]))
    saved = (tmp_path / "out.csv").read_bytes()
    assert saved.startswith(b"\xef\xbb\xbf")
    assert [line.split(",")[0] for line in saved.decode().splitlines()[1:]] == [f"'{x}" for x in LABELS[:4]] + LABELS[
        4:
    ]


def test_output_is_whole_or_absent(batch, tmp_path, monkeypatch):
    def full_disk(file, *_):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    (tmp_path / "out.csv").write_text("earlier")
    monkeypatch.setattr(writing, "write", full_disk)
    status, _, err = batch(text(), "--out", tmp_path / "out.csv")
    assert status == 2 and "No space" in err
    assert (tmp_path / "out.csv").read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(("name", "cause"), [("輸入 1.csv", "replace"), ("no/a.csv", "folder"), ("a.xls", "must end")])
def test_a_bad_place_to_write(batch, tmp_path, name, cause):
    assert cause in batch(text(), "--out", tmp_path / name)[2]
    assert (tmp_path / "輸入 1.csv").read_text(encoding="utf-8") == text()


def test_output_sent_to_a_file_opens_in_excel(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    (tmp_path / "in.csv").write_text(text(), encoding="big5")
    with (tmp_path / "out.csv").open("wb") as out:
        subprocess.run([sys.executable, "-m", "rcteach", "batch", "beam-flexure", tmp_path / "in.csv"], stdout=out)
    assert (tmp_path / "out.csv").read_bytes().decode().startswith("\ufefflabel")
    assert "大梁" in (tmp_path / "out.csv").read_text(encoding="utf-8")


def test_a_long_run_shows_its_progress(batch, monkeypatch):
    monkeypatch.setattr("rcteach.spreadsheets.solving.QUIET_SECONDS", 0)
    assert "0/2" in batch(text())[2]


def test_a_frame_comes_back_with_its_results():
    frame = pd.DataFrame([*ROWS, ["bad", *[None] * 5]], columns=HEADER, index=["p", "q", "q"])
    frame[HEADER[1]], before = [30, 25, float("nan")], list(frame.columns)
    solved = rcteach.batch("beam-flexure", frame, code="tw401-112")
    assert list(frame.columns) == before and solved.iloc[:, :6].equals(frame)
    assert list(solved["Mn (tf*m)"][:2]) == pytest.approx(MN) and list(solved["status"]) == ["ok", "ok", "error"]


def test_python_reads_a_file_too(tmp_path):
    (tmp_path / "a.csv").write_bytes(text([row[:-1] for row in (HEADER, ROWS[0])]).encode("gbk"))
    solved = rcteach.batch("beam-flexure", tmp_path / "a.csv", code="tw401-112", fy="4200 ksc")
    assert (solved["label"][0], solved["b (cm)"][0], solved["Mn (tf*m)"][0]) == ("大梁B1", 30, pytest.approx(MN[0]))
    with pytest.raises(InputError, match="DataFrame"):
        rcteach.batch("beam-flexure", [1])
    with pytest.warns(UserWarning, match="As_top"):
        rcteach.batch("beam-flexure", pd.DataFrame([[*ROWS[0], 5]], columns=[*HEADER, "As_top (cm2)"]))


def test_python_saves_a_safe_workbook(tmp_path):
    rcteach.batch("beam-flexure", pd.DataFrame([["=B1", *ROWS[0][1:]]], columns=HEADER), out=tmp_path / "a.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "a.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=B1", "s")


@pytest.mark.parametrize("label", ["Träger", "30° kgf/cm²", "二樓邊樑"])
@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_one_bad_byte_in_utf8_is_reported_by_its_line(batch, label, mark, end):
    data = text([HEADER, [label, *ROWS[0][1:]], ["Beam", *ROWS[1][1:]]], end=end).encode()
    status, _, err = batch(mark + data.replace(b"Beam", b"B\xe9am"))
    assert status == 2 and "line 3 is not utf-8" in err.lower()


def test_korean_is_read_once_its_encoding_is_named(batch):
    """Every syllable of KS X 1001 has the bytes of a common GBK character, so the bytes alone cannot tell."""
    data = text([HEADER, ["기둥", *ROWS[0][1:]]]).encode("cp949")
    assert batch(data, "--encoding", "cp949")[1][0]["label"] == "기둥"
