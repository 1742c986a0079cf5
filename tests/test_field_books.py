"""Field books in files. Expected values are worked by hand on a 100 m square whose first side is read 0.04 m long."""

import csv
import datetime
import io

import openpyxl
import pandas as pd
import pytest

from rcteach import InputError, batch
from rcteach.calc.bearings import read_bearing
from rcteach.cli import main

# The compass rule takes 0.04 m × (distance run)/400.04 from each northing.
NORTH = [0, 100.04 - 0.04 * 100.04 / 400.04, 100.04 - 0.04 * 200.04 / 400.04, 0.04 - 0.04 * 300.04 / 400.04, 0]
NAMES = ["P1", "P2", "P3", "P4", "P1"]
BOOK = "station,distance (m),azimuth\nP1,100.04,0°00'00\"\nP2,100,90°00'00\"\nP3,100,180-00-00\nP4,100,N90°00'00\"W\n"
CHINESE = "測站,距離(公尺),方位角\nP1,100.04,0度0分0秒\nP2,100,北偏東90度\nP3,100,正南\nP4,100,270度\n"
LINK = (
    "測站,水平角,距離 (m),方位角,N (m),E (m)\n甲,,,90-00-00\n乙,90-00-05,100.04,,500,700\n丙,270-00-05,100\n"
    "丁,180-00-05,,90-00-00,600,800\n戊\n"
)


@pytest.fixture
def solved(tmp_path):
    def solve(text, id="traverse-closed", encoding="utf-8", **fixed):
        path = tmp_path / "book"
        if isinstance(text, str):
            path.write_bytes(text.encode(encoding))
        else:
            book = openpyxl.Workbook()
            for row in text:
                book.active.append(row)
            book.save(path)
        return batch(id, path, **fixed)

    return solve


def assert_square(frame, names=NAMES):
    assert list(frame.iloc[:5, 0]) == names
    assert list(frame["Adjusted N (m)"][:5]) == pytest.approx(NORTH, abs=1e-9)
    assert frame["linear misclosure (m)"][0] == pytest.approx(0.04) and frame["status"][0] == "ok"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (BOOK, "utf-8"),
        (BOOK.replace("N90°00'00\"W", '"N90°00\'00""W"'), "cp1252"),
        (BOOK.replace(",", ";").replace(".", ","), "utf-8-sig"),
        (BOOK.replace("azimuth", "Bearing (deg)"), "utf-8"),
        (BOOK + "P1\n", "utf-8"),
        (BOOK + "Total,400.04\n", "utf-8"),
        (CHINESE, "big5"),
        (CHINESE.replace(",", "\t"), "utf-16"),
        ("pt,length (m),bearing\nP1\nP2,100.04,N\nP3,100,E\nP4,100,S\nP1,100,W\n", "utf-8"),
    ],
)
def test_one_book_however_it_is_saved(solved, text, encoding):
    assert_square(solved(text, encoding=encoding))


def test_angles_with_one_known_bearing_and_a_closing_row(solved):
    text = (
        "stn,angle,length (m),azimuth,N (m),E (m)\nP1,270,100.04,0,0,0\nP2,270,100\nP3,270,100\nP4,270,100\nP1,,,,0,0"
    )
    assert_square(solved(text, turned="clockwise"))


def test_a_line_stays_on_its_own_row_when_that_is_the_row_it_arrives_at(solved):
    frame = solved("pt,length (m),bearing\nP1\nP2,100.04,N\nP3,100,E\nP4,100,S\nP1,100,W\n")
    assert list(frame["ΔN (m)"][1:]) == pytest.approx([100.04, 0, -100, 0])


def test_a_link_lines_up_under_its_backsight(solved):
    frame = solved(LINK, "traverse-connecting", "big5", turned="左角").set_index("測站")
    assert list(frame.index) == list("甲乙丙丁戊") and frame["angular misclosure (dms)"]["甲"] == "0°00'15\""
    assert list(frame["Adjusted N (m)"]["乙":"丁"]) == pytest.approx([500, 600.04 - 0.04 * 100.04 / 200.04, 600])
    assert frame["Adjusted angle (dms)"]["丙"] == "270°00'00\"" and frame["Azimuth α (dms)"]["丙"] == "90°00'00\""


def test_area_from_a_list_of_corners(solved):
    frame = solved("corner,northing (ft),easting (ft)\na,0,0\nb,30,0\nc,0,40\n", "traverse-area")
    assert frame["area inside the outline (ft^2)"][0] == pytest.approx(600) and list(
        frame["DMD (ft)"]
    ) == pytest.approx([0, 40, 40])


def test_a_frame():
    assert_square(batch("traverse-closed", pd.read_csv(io.StringIO(BOOK))))


def test_excel_made_times_of_the_angles(solved):
    times = datetime.time(12, 5, 35), *(datetime.timedelta(hours=h, minutes=5, seconds=35) for h in (132, 252))
    frame = solved([["length (m)", "azimuth"], *([100, time] for time in times)])
    assert list(frame["Azimuth α (dms)"][:3]) == ["12°05'35\"", "132°05'35\"", "252°05'35\""]


def test_degrees_minutes_and_seconds_in_a_column_each(solved):
    rows = [[degrees, 5, 35.5, 100] for degrees in (12, 132, 252)]
    for header in (["azimuth", None, None, "length (m)"], ["azimuth", "分", "秒", "length (m)"]):
        assert solved([header, *rows])["Azimuth α (dms)"][1] == "132°05'35.5\""


@pytest.mark.parametrize(
    ("head", "cell"),
    [
        ("azimuth (d.mmss)", "{}.053"),
        ("方位角(DD.MMSS)", "{}.0530"),
        ("azimuth", "{}.05.30"),
        ("方位角α ° ′ ″", "{} 05 30"),
        ("azimuth\nm,(dms)", "{}-05-30"),
        ("azimuth,,", "{}°,05′,30″"),
        ("方位角,,\nm,度,分,秒", "{},5,30"),
        ("azimuth,M,S", "{},5,30"),
        ("azimuth,min,sec", "{}.0,5.0,30.0"),
        ("azimuth,min,sec", "{},5,30.000"),
        ("azimuth (deg),azimuth (min),azimuth (sec)", "{},5,30"),
    ],
)
@pytest.mark.filterwarnings("error")
def test_one_angle_however_it_is_booked(solved, head, cell):
    frame = solved(f"距離D(m),{head}\n" + "".join(f"100,{cell.format(each)}\n" for each in (12, 132, 252)))
    assert frame["Azimuth α (dms)"][1] == "132°05'30\""


def test_a_staggered_loop_whose_first_angle_comes_last(solved):
    """Each angle is 1° out in turn, so that one put at the wrong station would show."""
    text = "點號,左角,距離(m),方位角\nP1\n,,100,0\nP2,271\n,,100\nP3,269\n,,100\nP4,272\n,,100\nP1,268\n"
    frame = solved(text)
    assert list(frame["Azimuth α (deg)"][1::2]) == pytest.approx([0, 91, 180, 272])
    assert list(frame["Adjusted angle (deg)"][0:8:2]) == pytest.approx([268, 271, 269, 272])
    assert len(frame) == 9 and frame["Adjusted N (m)"][8] == 0


def test_a_staggered_link_with_all_four_known_stations(solved):
    text = (
        "測站,左角,距離 (m),方位角,N (m),E (m)\n甲,,,,500,600\n,,,90\n乙,90-00-05,,,500,700\n,,100.04\n"
        "丙,270-00-05\n,,100\n丁,180-00-05,,,600,800\n,,,90\n戊,,,,600,900\n"
    )
    north = solved(text, "traverse-connecting")["Adjusted N (m)"]
    assert north.dropna().to_dict() == pytest.approx({2: 500, 4: 600.04 - 0.04 * 100.04 / 200.04, 6: 600})


def test_a_link_ends_on_its_own_last_station(solved):
    text = "pt,length (m),bearing\nA,100,N\nB,100,E\nC\n"
    frame = solved(text, "traverse-connecting", north="0, 100 m", east="0, 100 m")
    assert list(frame["pt"]) == ["A", "B", "C"] and frame["Adjusted E (m)"][2] == 100


def test_a_note_under_the_book_gets_no_coordinates(solved):
    frame = solved(BOOK + "Booked by Chen\n")
    assert_square(frame)
    assert pd.isna(frame["Adjusted N (m)"][5])


def test_the_heading_says_which_way_the_angles_turn(solved):
    text = "右角,距離(m),方位角\n90,100,0\n90,100\n90,100\n90,100\n"
    assert solved(text)["Adjusted E (m)"][2] == pytest.approx(100)  # North, then right: east.
    with pytest.raises(InputError, match="headed 右角 are turned anticlockwise"):
        solved(text, turned="clockwise")


def test_three_decimals_after_a_comma_are_not_taken_for_thousands(solved):
    text = "N (m)\tE (m)\n1,125\t1,125\n4,125\t1,125\n1,125\t5,125\n"
    with pytest.raises(InputError, match="--decimal"):
        solved(text, "traverse-area")
    assert solved(text, "traverse-area", decimal="comma")["area inside the outline (m^2)"][0] == pytest.approx(6)


def test_the_command_writes_a_book_that_reads_back(tmp_path):
    source, out = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text(BOOK, encoding="utf-8")
    assert main(["batch", "traverse-closed", str(source), "north=2765432.101 m", "east=0 m", "--out", str(out)]) == 0
    rows = list(csv.DictReader(io.StringIO(out.read_text(encoding="utf-8-sig"))))
    assert [float(row["Adjusted N (m)"]) - 2765432.101 for row in rows] == pytest.approx(NORTH, abs=5e-4)
    # The second side drops 0.04 × 100/400.04 m in 100 m.
    assert read_bearing(rows[1]["Adjusted azimuth (dms)"]) - read_bearing("E") == pytest.approx(0.04 / 400.04, abs=5e-9)
    with pytest.warns(UserWarning, match="only copied"):
        again = batch("traverse-closed", out)
    assert list(again["solved Adjusted N (m)"]) == pytest.approx(NORTH, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BOOK.replace(" (m)", ""), r"Row 2: length .* in the header, as in length \(m\)"),
        (BOOK.replace("180-00-00", "180-61-00"), "Row 4: bearing .* less than 60"),
        ("length (m),bearing (dms)\n9,12.0535\n", "Row 2: bearing .* d.mmss"),
        ("length (m),bearing (d.mmss)\n9,12.7\n", "Row 2: bearing .* less than 60"),
        (BOOK.replace("P2,100", "P2,"), "Row 3 has no length"),
        (BOOK.replace("180-00-00", ""), "Row 4 has no bearing"),
        (BOOK.replace("P4,100", "P4,"), "Row 5 should have no bearing .* lacks a length"),
        (BOOK.replace("N90°00'00\"W", '"N90°00\'00"W"'), "Row 5: bearing"),
        ("angle,length (m),bearing\n60,9,\n60,9,N\n60,9,\n", "Row 2 has no bearing .* only for the first line"),
        ("length (m),bearing,N (m),E (m)\n9,0\n9,120,5,5\n9,240\n", "Row 2 has no north"),
        ("length (m),bearing,rule\n9,0,compass\n9,120,transit\n9,240\n", "Row 3 gives rule a second value"),
        ([["length (m)", "azimuth"], [9, 0], [9, datetime.date(2035, 12, 5)]], "Row 3: bearing .* made a date"),
        ("length (m),bearing\n" + "1,0\n" * 1100, "up to 1000 lines"),
    ],
)
def test_a_fault_names_its_row(solved, text, message):
    with pytest.raises(InputError, match=message):
        solved(text)


def test_a_link_says_where_its_known_bearing_goes(solved):
    text = LINK.replace("甲,,,90-00-00\n", "").replace("100.04,,", "100.04,90,")
    with pytest.raises(InputError, match="in a row before row 2"):
        solved(text, "traverse-connecting", turned="clockwise")


def test_a_link_names_the_row_that_lacks_its_first_length(solved):
    with pytest.raises(InputError, match="row 3 lacks a length"):
        solved(LINK.replace("100.04", ""), "traverse-connecting", turned="clockwise")


def test_seconds_stay_seconds_when_every_minute_is_left_blank(solved):
    book = "station,angle,,,distance (m),azimuth\nA,90,{0},20,100,0\nB,90,{0},10,100\nC,90,{0},0,100\nD,90,{0},10,100\n"
    blank, written = (solved(book.format(minutes), turned="clockwise") for minutes in ("", "0"))
    assert list(blank["Adjusted angle (dms)"][:2]) == ["90°00'10\"", "90°00'00\""]
    assert blank.iloc[:, 6:].equals(written.iloc[:, 6:])


def test_minutes_beside_decimal_degrees_are_not_dropped(solved):
    book = "distance (m),azimuth,min,sec\n100,12.5,{0},{0}\n100,132.5,{0},{0}\n100,252.5,{0},{0}\n"
    with pytest.raises(InputError, match=r"Row 2: .* only the last"):
        solved(book.format(20))
    assert solved(book.format(0))["Azimuth α (dms)"][1] == "132°30'00\""


def test_seconds_to_three_places(solved):
    book = "distance (m);azimuth;min;sec\n" + "".join(f"100;{each};5;35,125\n" for each in (12, 132, 252))
    assert solved(book)["Azimuth α (dms)"][1] == "132°05'35.125\""
