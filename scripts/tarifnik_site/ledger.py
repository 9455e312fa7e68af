"""The ledger of published addresses. Once an address is in it, it must open for good, itself or by a redirect."""

from functools import cached_property

from tarifnik_site.catalogue import Catalogue, CatalogueError
from tarifnik_site.catalogue.problems import Problem
from tarifnik_site.pages.addresses import addresses_of
from tarifnik_site.pages.redirects import FORMAT_LINE, LEDGER_FOLDER, Redirects, ledger_lines

_HEADING = "# Published addresses: a page, then its anchors. `tarifnik check --record` adds to it. Never remove a line."
_HOME = "./"


class Ledger:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.file = catalogue.folder / LEDGER_FOLDER / "addresses.txt"
        self.exists = self.file.is_file()
        self._unreadable: list[Problem] = []
        self._recorded: dict[str, int] = {}
        page = ""
        for number, line in ledger_lines(self.file, self._unreadable):
            if not line.startswith("#"):
                page, line = line.removeprefix(_HOME), ""
            self._recorded[page + line] = number

    def problems(self) -> list[Problem]:
        redirects = Redirects(self.catalogue.folder)
        problems = [*self._unreadable, *redirects.problems]
        for address, line in redirects.lines.items():
            target = redirects.resolved(address)
            if address in self._live:
                problems.append(Problem(redirects.file, line, f"{address} есть на сайте: уберите перенаправление"))
            elif target is None:
                problems.append(Problem(redirects.file, line, f"перенаправления с {address} идут по кругу"))
            elif target not in self._live:
                problems.append(
                    Problem(redirects.file, line, f"перенаправление ведёт на {target}, а такого адреса нет")
                )
        lost = {
            address: line
            for address, line in self._recorded.items()
            if address not in self._live
            and address not in redirects.lines
            and redirects.resolved(address) not in self._live
        }
        for address, line in lost.items():
            # A lost page is reported once, not with each of its anchors.
            if "#" not in address or address.partition("#")[0] not in lost:
                advice = f"верните его или допишите в {redirects.file.name} строку «{address} -> новый адрес»"
                problems.append(Problem(self.file, line, f"опубликованный адрес {address} исчез: {advice}"))
        return problems

    def unrecorded(self) -> list[str]:
        return sorted(self._live - self._recorded.keys())

    def record(self) -> int:
        """Add the new addresses, and say how many there were."""
        if self._unreadable:
            raise CatalogueError(self._unreadable)
        new = self.unrecorded()
        lines = [_HEADING, FORMAT_LINE]
        for page, _, anchor in sorted(address.partition("#") for address in (*self._recorded, *new)):
            lines.append(f"  #{anchor}" if anchor else page or _HOME)
            self._recorded[f"{page}#{anchor}" if anchor else page] = len(lines)
        self.file.parent.mkdir(exist_ok=True)
        self.file.write_bytes("".join(f"{line}\n" for line in lines).encode())
        self.exists = True
        return len(new)

    @cached_property
    def _live(self) -> set[str]:
        pages = addresses_of(self.catalogue)
        return {*pages, *(f"{page}#{anchor}" for page, anchors in pages.items() for anchor in anchors)}
