"""XML, streamed, with no entities and no deep nesting."""

from collections.abc import Callable, Iterator
from typing import IO
from xml.parsers import expat

from tarifnik.files import limits
from tarifnik.files.problems import Problem

ENTITIES = "в XML объявлены DTD или сущности (entity), а такие файлы мы не читаем. Выгрузите его заново без них."
_CUT_SHORT = ("no element found", "unclosed token", "partial character", "unclosed CDATA section")


def parse_xml(
    stream: IO[str], opened: Callable[[str, dict[str, str]], None], closed: Callable[[str, str], None]
) -> Iterator[None]:
    """Call `opened(tag, attributes)` and `closed(tag, text)`, and yield after each piece of the file."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    texts: list[str] = []
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.MARKUP_DEPTH:
            limits.check(depth, limits.MARKUP_DEPTH, "уровней вложенности")
        texts.clear()
        opened(tag.rpartition(":")[2].lower(), attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        closed(tag.rpartition(":")[2].lower(), "".join(texts).strip())

    def doctype(_name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            raise Problem(ENTITIES)

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = texts.append
    parser.StartDoctypeDeclHandler = doctype
    chunk, fed = stream.read(65536).lstrip(), 0
    try:
        while chunk:
            parser.Parse(chunk)
            fed += len(chunk)
            limits.check_bytes(
                max(fed - parser.CurrentByteIndex, sum(map(len, texts))), limits.LINE_BYTES, "элемент XML"
            )
            yield
            chunk = stream.read(65536)
        parser.Parse("", True)
    except expat.ExpatError as error:
        cause = "он обрывается, не дойдя до конца" if expat.ErrorString(error.code) in _CUT_SHORT else "XML повреждён"
        raise Problem(f"{cause}. Выгрузите или скачайте его заново.", error.lineno) from None
    yield
