"""Finds a text file's encoding.

Big5 and GBK mark nothing, and a spreadsheet may hold only a few Chinese characters: too few for the general detectors.
So each reading is judged by how ordinary its characters are, and then by how many belong to this trade.
"""

import codecs
import re
from collections.abc import Callable

from rcteach.calc.errors import InputError, quoted
from rcteach.language import tr, tr_in

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_TRADE = frozenset(
    "梁樑柱板版牆墙樓楼層层樁桩基礎础腳脚筋鋼钢主次大小邊边角中跨屋頂顶地面東东西南北左右上下前後后內内外端支座懸悬臂"
    "編编號号名稱称備备註注說说明項项目構构件斷断截計计算設设表例題题測测站點点線线導导距離离方位度分秒"
    "公斤噸吨尺米厘毫平立力千克牛帕兆一二三四五六七八九十第甲乙丙丁姓學学生班級级φΦ°×（）"
)
_WESTERN = re.compile(r"[°²³·×±µ¼½¾‘’“”–—€øØ§\xa0]|(?<=[A-Za-z])[À-ÿ]|[À-ÿ](?=[a-z])")
_WORD = re.compile(r"[^\x00-\x7f]+")
_SAMPLE = 4000
# What a sheet in UTF-8 is likely to hold. Text in another encoding seldom has these when it is read as UTF-8.
_LIKELY = re.compile("[°²³·À-ÿφΦ\u2010-\u2033\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff5e]")
_IN_A_WORD = re.compile("(?<!\ufffd)[a-z][²³À-ÿ]|[0-9]°")  # The second byte of a Big5 character can be a letter.


def _big5(ch: str) -> bool:
    """Whether it is a sign, or one of the 5,401 common characters."""
    return b"\xa1\x40" <= ch.encode("cp950") <= b"\xc6\x7e"


def _gbk(ch: str) -> bool:
    """Whether it is a sign, or one of the 3,755 common characters, or a common traditional one of this trade."""
    first, *rest = ch.encode("gbk")
    return ch in _TRADE or (
        bool(rest) and rest[0] >= 0xA1 and (first in (0xA1, 0xA2, 0xA3, 0xA6) or 0xB0 <= first <= 0xD7)
    )


def _merit(text: str, ordinary: Callable[[str], bool] | None) -> tuple[float, int]:
    foreign = re.findall(r"[^\x00-\x7f]", text)
    if ordinary is None:
        return len(_WESTERN.findall(text)) / len(foreign), sum(ch in "°²³" for ch in foreign[:_SAMPLE])
    sample = foreign[:_SAMPLE]
    return sum(map(ordinary, sample)) / len(sample), sum(ch in _TRADE for ch in sample)


def _as(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except UnicodeError:
        return None


def decode(data: bytes, encoding: str | None = None) -> str:
    """The file's text. `encoding` is the user's word on it, if they gave one."""
    start = data[:2000]
    if encoding is None:
        encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and start.count(0) > len(start) / 8:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding is None:
        text = _as(data, "utf-8")
        return _unmarked(data) if text is None else text
    codec = {"big5": "cp950", "gb2312": "gbk"}.get(encoding.strip().lower(), encoding)
    try:
        if (text := _as(data, codec)) is not None:
            return text
        fault = _damaged(data, codec, encoding.removesuffix("-sig"))
    except (LookupError, ValueError):
        raise InputError(
            tr("{encoding} is not an encoding. Try big5, gbk, utf-8 or cp1252.", encoding=quoted(encoding))
        ) from None
    raise fault


def _damaged(data: bytes, codec: str, name: str) -> InputError:
    before = data.decode(codec, "replace").partition("\ufffd")[0]
    return InputError(
        tr(
            "Line {line} is not {encoding} text. Mend that line and save the file as CSV UTF-8 or xlsx, or name "
            "its encoding, as in --encoding big5.",
            line=len(re.split(r"\r\n?|\n", before)),
            encoding=name,
        )
    )


def _is_damaged_utf8(data: bytes, may_be_chinese: bool) -> bool:
    """Whether likely characters make up half of all that is not ASCII, when it is read as UTF-8.

    A few Big5 or GBK characters can do that by chance, so against those there must be a surer sign.
    """
    text = data.decode("utf-8", "replace")
    likely, foreign = len(_LIKELY.findall(text)), len(text) - len(text.encode("ascii", "ignore"))
    return 2 * likely >= foreign and (not may_be_chinese or likely > 3 or bool(_IN_A_WORD.search(text)))


def _unmarked(data: bytes) -> str:
    readings = sorted(
        (_merit(text, ordinary), name, text)
        for name, codec, ordinary in (("big5", "cp950", _big5), ("gbk", "gbk", _gbk), ("cp1252", "cp1252", None))
        if (text := _as(data, codec)) is not None
    )
    if _is_damaged_utf8(data, any(merit[0] >= 0.5 for merit, name, _ in readings if name != "cp1252")):
        raise _damaged(data, "utf-8", "UTF-8")
    way_out = tr("Save it as CSV UTF-8 or xlsx, or name its encoding, as in --encoding big5.")
    if not readings or readings[-1][0][0] < 0.5:
        raise InputError(
            tr("The file is not text in UTF-8, UTF-16, Big5, GBK or Western Windows. {way_out}", way_out=way_out)
        )
    best, *others = reversed(readings)
    if others and others[0][0] == best[0] and others[0][2] != best[2]:
        seen = (f"{name} ({quoted(_WORD.findall(text)[0])})" for _, name, text in (best, others[0]))
        raise InputError(
            tr(
                "The file's encoding is unclear: it could be {seen}. {way_out}",
                seen=tr_in("list", " or ").join(seen),
                way_out=way_out,
            )
        )
    return best[2]
