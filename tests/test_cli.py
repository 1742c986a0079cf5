"""The command line. The beam is Wang and Salmon's problem 3-3(a), whose Mn is 161.8866 kip·ft."""

import json
import os
import subprocess
import sys

import pint
import pytest

from rcteach.cli import main
from rcteach.exercises.book import ROOT

BEAM = ["b=12 in", "d=19.5 in", "As=3-#7", "fc=3500 psi", "fy=60 ksi"]


def printed(capsys, *arguments):
    assert main([*arguments, "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("units", ["us", "mks", "si"])
def test_solve(capsys, units):
    answer = printed(capsys, "solve", "beam-flexure", BEAM[0], "--code", "aci318-77", *BEAM[1:], "--units", units)
    results = {name: pint.Quantity(each["value"], each["unit"]) for name, each in answer["results"].items()}
    assert results["Mn"].to("kip*ft").magnitude == pytest.approx(161.8866)
    assert answer["checks"][0] == {"name": "Minimum steel", "clause": "ACI 318-77 10.5.1", "ok": True}
    assert any("As·fy/(0.85·f'c·b)" in step["text"] for step in answer["steps"])


def test_values_that_the_shell_has_split_or_left_quoted(capsys):
    words = ["b=12", "in", "d", "=", "19.5in", "As＝3-#7", "fc='3500", "psi'", "fy=60ksi"]
    assert printed(capsys, "solve", "beam_flexure", *words)["results"]["Mn"]["value"] == pytest.approx(161.8866)


def test_a_failed_check_exits_0(capsys):
    assert not all(each["ok"] for each in printed(capsys, "solve", "beam-flexure", *BEAM, "Mu=500 k-ft")["checks"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "beam-flexur", *BEAM], "Did you mean beam-flexure"),
        (["solve", "beam-flexure", *BEAM[1:]], "needs b"),
        (["solve", "beam-flexure", *BEAM, "b=10 in"], "twice"),
        (["solve", "beam-flexure", "12", *BEAM], "NAME=VALUE"),
        (["solve", "beam-flexure", *BEAM, "--units", "imperial"], "us, mks, si"),
        (["solve", "beam-flexure", *BEAM, "--cod3", "x"], "not understood"),
        (["solve", "beam-flexure", *BEAM, "code=aci318-77"], "no input"),
        (["solve", "beam-flexure", "Mu=", *BEAM], "'Mu' has no value"),
        (["solve"], "required"),
        (["list", "extra"], "not understood"),
        (["frobnicate"], "invalid choice"),
        (["lab", "--port", "70000"], "65535"),
        (["table", "5", "--xlsx", ""], "must end in .xlsx"),
    ],
)
def test_bad_input_exits_2_with_one_message(capsys, arguments, message):
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert not out and message in err and err.count("\n") == 1


def test_a_long_inputs_name_is_kept_apart_from_its_meaning(capsys):
    assert main(["list"]) == 0
    assert "  [cylinder_ratio] cylinder strength" in capsys.readouterr().out


def test_the_listings(capsys):
    flexure = next(each for each in printed(capsys, "list") if each["id"] == "beam-flexure")
    assert "aci318-77" in flexure["codes"]
    assert [each["name"] for each in flexure["inputs"] if each["required"]] == ["b", "d", "As", "fc", "fy"]
    exercises = printed(capsys, "exercises")
    assert all((ROOT / each["notebook"]).exists() for each in exercises)
    assert {each["origin"] for each in exercises} == {"book", "ours"}
    row = next(each for each in printed(capsys, "verify") if (each["exercise"], each["name"]) == ("ws-3-3", "Mn_a"))
    assert (row["printed"], row["computed"], row["unit"], row["status"]) == (
        "162",
        pytest.approx(161.8866),
        "kip*ft",
        "agrees",
    )
    for command in ("list", "exercises", "verify"):
        assert main([command]) == 0 and len(capsys.readouterr().out.splitlines()) > 10


@pytest.mark.parametrize("encoding", ["cp950", "cp936", "cp1252", "ascii"])
def test_a_console_with_a_narrow_code_page(encoding):
    command = [sys.executable, "-m", "rcteach", "solve", "beam-flexure", *BEAM]
    text = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True, check=True)
    assert "161.9" in text.stdout.decode(encoding) and "?" not in text.stdout.decode(encoding)
