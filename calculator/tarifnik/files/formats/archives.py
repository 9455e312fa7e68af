"""ZIP archives, which XLSX workbooks also are."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from tarifnik.files import limits
from tarifnik.files.formats.workbooks import PASSWORD
from tarifnik.files.formats.xml_events import ENTITIES
from tarifnik.files.problems import Problem, Unrecognised

_OTHER_DOCUMENTS = {
    "word/document.xml": "это документ Word. Скопируйте таблицу из него в Excel или вставьте сюда.",
    "xl/workbook.bin": "это двоичная книга XLSB. Сохраните её как XLSX.",
    "content.xml": "это документ OpenDocument (ODS). Сохраните его как XLSX.",
    "Index/Document.iwa": "это таблица Numbers. Экспортируйте её в XLSX.",
}
_UTF8_NAMES = 0x800


@contextmanager
def open_archive(stream: IO[bytes]) -> Iterator[zipfile.ZipFile]:
    damaged = Problem("архив или книга Excel повреждены или обрываются (скачаны не до конца). Скачайте файл заново.")
    try:
        archive = zipfile.ZipFile(stream)
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        raise damaged from None
    members = archive.infolist()
    limits.check(len(members), limits.ARCHIVE_MEMBERS, "файлов в архиве")
    if any(member.flag_bits & 0x41 for member in members):
        raise Problem(PASSWORD)
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise Problem("архив сжат необычным способом. Распакуйте его и добавьте сами файлы.")
    if any(member.header_offset < 0 for member in members):
        raise damaged
    for name, why in _OTHER_DOCUMENTS.items():
        if name in archive.NameToInfo:
            raise Unrecognised(why)
    try:
        yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeDecodeError):
        raise damaged from None


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return "[Content_Types].xml" in archive.NameToInfo


def check_workbook(archive: zipfile.ZipFile) -> None:
    """Refuse what would make openpyxl swell: huge parts that it holds whole, and entities."""
    parts = [it for it in archive.infolist() if not it.filename.startswith(("xl/media/", "xl/embeddings/"))]
    held = sum(it.file_size for it in parts if "worksheets/" not in it.filename and "calcChain" not in it.filename)
    limits.check_bytes(held, limits.SHARED_TEXT_BYTES, "текст книги после распаковки")
    for part in parts:
        with archive.open(part) as stream:
            head = stream.read(65536).replace(b"\x00", b"")
        # A comment as long as that could hide the declaration.
        hidden = head.count(b"<!--") > head.count(b"-->") or head.count(b"<?") > head.count(b"?>")
        if b"<!DOCTYPE" in head or (hidden and part.filename.endswith(".xml")):
            raise Problem(ENTITIES)


def files_in(archive: zipfile.ZipFile) -> list[tuple[str, zipfile.ZipInfo]]:
    """The members by name, without folders and what operating systems add."""
    found = []
    for member in archive.infolist():
        name = member.filename.rpartition("/")[2]
        if name and not name.startswith((".", "~$")) and name.lower() not in ("thumbs.db", "desktop.ini"):
            if not member.flag_bits & _UTF8_NAMES:
                name = name.encode("cp437", "replace").decode("cp866")
            found.append((name, member))
    return found
