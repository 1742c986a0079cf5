"""The one error that a user is meant to see."""

from collections.abc import Iterable
from difflib import get_close_matches

from rcteach.language import tr, tr_in


class InputError(ValueError):
    """Input that cannot be used. The message names the input, the limit and the way out."""

    def _render_traceback_(self) -> list[str]:
        # IPython shows this in place of a traceback, which would bury the message.
        return [str(self)]


def quoted(value: object) -> str:
    """A user's text for a message: short, and with no control characters."""
    text = "".join(ch if ch.isprintable() else " " for ch in str(value)[:60])
    return f"'{text}'"


def listed(names: Iterable[str]) -> str:
    """Names for a message, with the language's own mark between them."""
    return tr_in("list", ", ").join(names)


def glossed(name: str, meaning: str) -> str:
    """A name that is typed, and what it means."""
    return tr("{name} ({meaning})", name=name, meaning=meaning)


def did_you_mean(name: object, known: Iterable[str]) -> str:
    """A sentence that offers the nearest name, with a space before it, or "" if none is near."""
    by_lower = {each.lower(): each for each in known}
    near = get_close_matches(str(name)[:60].lower(), by_lower, n=1)
    return tr(" Did you mean {name}?", name=by_lower[near[0]]) if near else ""


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not among `known`."""
    names = list(known)
    return InputError(
        tr(
            "There is no {kind} {name}.{guess} Choose from: {names}.",
            kind=kind,
            name=quoted(name),
            guess=did_you_mean(name, names),
            names=listed(names),
        )
    )
