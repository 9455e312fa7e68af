"""Which encoding a text file is in."""

import codecs
import re
from typing import IO, NamedTuple

from tarifnik.files import limits
from tarifnik.files.problems import Problem, Unrecognised

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "cp866", "koi8-r", "mac-cyrillic", "iso8859-5")
_OUR_WORDS = re.compile("дата|время|квт|мвт|час|сч[её]т|энерг|мощн|расход|показ|итог|период|акт|ввод|точк")
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19]")
SAMPLE_BYTES = 65536


class Text(NamedTuple):
    encoding: str
    head: str
    lines: int
    has_endless_line: bool


def examine(stream: IO[bytes]) -> Text:
    """A declared encoding is not trusted: editors re-save a file and leave its declaration."""
    head = chunk = stream.read(SAMPLE_BYTES)
    wide = _wide_encoding(head)
    utf8 = codecs.getincrementaldecoder("utf-8")()
    not_utf8, lines, unbroken, endless = b"", 0, 0, False
    while chunk:
        breaks = max(chunk.count(b"\n"), chunk.count(b"\r"))
        lines += breaks
        unbroken = 0 if breaks else unbroken + len(chunk)
        endless = endless or unbroken > limits.LINE_BYTES
        if not wide and not not_utf8:
            try:
                utf8.decode(chunk)
            except UnicodeDecodeError:
                not_utf8 = chunk
        chunk = stream.read(SAMPLE_BYTES)
    stream.seek(0)
    encoding = wide or (_code_page(not_utf8) if not_utf8 else "utf-8-sig")
    text = head.decode(encoding, "replace")
    if not text.strip("\ufeff\x00\x1a \t\r\n") and len(head) < SAMPLE_BYTES:
        raise Problem("он пустой. Выгрузите или скачайте его заново.")
    if len(_CONTROLS.findall(text)) > len(text) // 50:
        raise Unrecognised("это не текст и не книга Excel. Выгрузите данные в XLSX, CSV, TXT, HTML или XML.")
    return Text(encoding, text, lines, endless)


def _wide_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 8 and min(even, odd) < len(head) // 100 + 1:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _code_page(sample: bytes) -> str:
    """The encoding under which the sample has most of our words. UTF-8 wins if only a few bytes are spoilt."""

    def score(encoding: str) -> int:
        return len(_OUR_WORDS.findall(sample.decode(encoding, "replace").lower()))

    best = max((*_CODE_PAGES, "utf-8"), key=score)
    return "utf-8-sig" if best == "utf-8" else best
