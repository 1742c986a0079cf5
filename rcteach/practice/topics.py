"""The topics, which progress is reported by and mock exams are drawn from."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from rcteach.language import tr


@dataclass(frozen=True)
class Topic:
    title: str
    weights: Mapping[str, int] = field(default_factory=dict)
    pool: Sequence[str] = ()


@cache
def topics() -> dict[str, Topic]:
    text = (Path(__file__).parent / "data" / "topics.toml").read_text(encoding="utf-8")
    return {id: Topic(**entry | {"title": tr(entry["title"])}) for id, entry in tomllib.loads(text).items()}


def topic_title(id: str) -> str:
    return topics()[id].title if id in topics() else tr("Other topics")
