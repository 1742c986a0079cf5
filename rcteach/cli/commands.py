"""The commands that print: list, solve, verify and exercises."""

import argparse
import codecs
import json
import re
from collections import Counter
from typing import Any

from rcteach.calc import InputError
from rcteach.calc.errors import glossed, listed, quoted
from rcteach.calc.inputs import Choice, describe
from rcteach.calc.parsing import tidy
from rcteach.calc.symbols import GREEK
from rcteach.catalogue import calculator_ids, find_calculator
from rcteach.exercises import all_exercises
from rcteach.exercises.verification import STATUSES, Verification, compare
from rcteach.language import tr, tr_in
from rcteach.language.widths import padded

_SPELLED = GREEK | {"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "×": "x", "√": "sqrt", "≤": "<=", "≥": ">=", "−": "-"}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Keeps the working readable on a console whose code page lacks a character."""
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_SPELLED.get(ch, "?") for ch in error.object[error.start : error.end]), error.end


SPELL_OUT = "rcteach-spell-out"
codecs.register_error(SPELL_OUT, _spell_out)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def read_pairs(words: list[str]) -> dict[str, str]:
    """NAME=VALUE words as a mapping. A shell splits an unquoted `b=12 in`, so loose words join the value before."""
    text = re.sub(r"\s*[=＝](?:\s+(?![^\s=]+[=＝]))?", "=", " ".join(words))
    start, *pieces = re.split(r"(?:^|\s)([^\s=]+)=", text)
    if start.strip():
        raise InputError(tr('{start} is not an input. Write each as NAME=VALUE, as in b="12 in".', start=quoted(start)))
    pairs: dict[str, str] = {}
    for name, value in zip(map(tidy, pieces[::2]), pieces[1::2], strict=True):
        if name in pairs:
            raise InputError(tr("{name} is given twice.", name=quoted(name)))
        if not value.strip():
            raise InputError(tr("{name} has no value after its equals sign.", name=quoted(name)))
        # Windows' command prompt leaves single quotes in place.
        pairs[name] = value[1:-1] if re.fullmatch(r"'[^']*'", value) else value
    return pairs


def solve(arguments: argparse.Namespace) -> int:
    calculator = find_calculator(arguments.id)
    # A program that reads the JSON gets the same units whatever was typed.
    units = arguments.units or (calculator.edition(arguments.code).units if arguments.json else None)
    solution = calculator.solve(read_pairs(arguments.inputs), arguments.code, units)
    if arguments.json:
        print_json(solution.to_dict())
    else:
        print(solution)
        if arguments.code is None and calculator.needs:
            print("\n" + tr("No --code was given, so this is by {title}.", title=solution.code.title))
    return 0


def _choice(word: str) -> str:
    """The word to type, with its translation if it has one."""
    shown = describe(word, "si")
    return word if shown == word else glossed(word, shown)


def list_calculators(arguments: argparse.Namespace) -> int:
    entries: list[dict[str, Any]] = []
    for calculator in map(find_calculator, calculator_ids()):
        inputs = [
            {"name": each.name, "meaning": each.symbol.meaning, "required": each.required}
            | ({"choices": each.words} if isinstance(each, Choice) else {"unit": each.symbol.dimension.si})
            for each in calculator.inputs.values()
        ]
        entries.append({"id": calculator.id, "title": calculator.title, "codes": calculator.codes, "inputs": inputs})
        if not arguments.json:
            print(tr("{subject}: {text}", subject=calculator.id, text=calculator.title))
            print(tr("  codes: {codes}", codes=", ".join(calculator.codes) if calculator.needs else tr("needs none")))
            for each in calculator.inputs.values():
                meaning = each.symbol.meaning
                if isinstance(each, Choice):
                    meaning = tr("{subject}: {text}", subject=meaning, text=listed(map(_choice, each.words)))
                print(f"  {each.name if each.required else f'[{each.name}]':13} {meaning}")
    if arguments.json:
        print_json(entries)
    return 0


def verify(arguments: argparse.Namespace) -> int:
    rows = tuple(row for exercise in all_exercises() for row in compare(exercise).rows)
    if arguments.json:
        print_json(
            [
                {"exercise": row.exercise, "name": row.printed.name, "printed": row.printed.value}
                | {"computed": row.computed, "unit": row.printed.unit, "status": row.status}
                | ({"reason": row.printed.differs} if row.printed.differs else {})
                for row in rows
            ]
        )
    else:
        counts = Counter(STATUSES[row.status] for row in rows)
        each = listed(tr("{count} {status}", count=count, status=status) for status, count in counts.items())
        print(Verification(rows))
        print(tr("{rows} printed answers: {counts}", rows=len(rows), counts=each))
    return int(any(row.failed for row in rows))


def list_exercises(arguments: argparse.Namespace) -> int:
    entries = [
        {"id": each.id, "notebook": each.chapter.notebook, "origin": each.origin, "title": each.title}
        for each in all_exercises()
    ]
    if arguments.json:
        print_json(entries)
    else:
        origins = {"book": tr_in("origin", "book"), "ours": tr_in("origin", "ours")}
        for entry in entries:
            print(f"{entry['id']:20}{padded(origins[entry['origin']], 6)}{entry['notebook']:48}{entry['title']}")
    return 0
