"""Shipped tables, and the files in a workspace that replace them."""

import csv
import io
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache, wraps
from pathlib import Path
from typing import TypeVar

from course_lib.core.errors import CourseError, cause_of
from course_lib.core.lookup import LoadedTable, Row
from course_lib.language import tr
from course_lib.storage.files import write_whole
from course_lib.storage.sheets import SUFFIXES
from course_lib.storage.table_layout import ORIGIN_MARK, Layout, read_replacement, read_shipped
from course_lib.storage.workspace import TABLES_FOLDER, find_workspace

__all__ = ["FOLDER", "LoadedTable", "Row", "Table", "holding_tables", "kept_while_tables_stay", "noting_tables"]

FOLDER = TABLES_FOLDER

# Windows hides extensions, so NAME.csv is easily saved as NAME.csv.csv.
_READABLE = (*SUFFIXES, ".csv.csv", ".csv.txt", ".csv.xlsx", ".xlsx.xlsx", ".xls.xls", ".ods.ods")
# Found only to be refused with a remedy, rather than passed over in silence.
_UNREADABLE = (".xlsb", ".numbers")
_notes: list[set[str]] = []
_readings: list[dict["Table", LoadedTable]] = []
_Outcome = TypeVar("_Outcome")


@contextmanager
def noting_tables() -> Iterator[set[str]]:
    """Gathers the names of the tables that are loaded within the block."""
    _notes.append(names := set[str]())
    try:
        yield names
    finally:
        _notes.pop()


@contextmanager
def holding_tables() -> Iterator[dict["Table", LoadedTable]]:
    """Within the block, the workspace is searched only once for each table. Gathers those that are loaded."""
    _readings.append(tables := dict[Table, LoadedTable]())
    try:
        yield tables
    finally:
        _readings.pop()


def kept_while_tables_stay(function: Callable[..., _Outcome]) -> Callable[..., _Outcome]:
    """Keeps the last outcome, for as long as the arguments and every table that it read are the same."""
    last: tuple[tuple[object, ...], dict[Table, LoadedTable], _Outcome] | None = None

    @wraps(function)
    def kept(*arguments: object) -> _Outcome:
        nonlocal last
        if not (last and last[0] == arguments and all(table.load() is read for table, read in last[1].items())):
            with holding_tables() as tables:
                last = arguments, tables, function(*arguments)
        return last[2]

    return kept


class Table:
    """A shipped CSV file. Nothing is read until `load`.

    The file shows which columns are text and which may be empty, and its leading columns are the key
    that tells rows apart. Declare only what it cannot show: digits that are a name, a full column that
    may have gaps, or another key.
    """

    def __init__(
        self,
        path: Path,
        text_columns: Sequence[str] = (),
        optional: Sequence[str] = (),
        key: Sequence[str] = (),
    ) -> None:
        self.path = path
        self.name = path.stem
        self._declared = text_columns, optional, key
        self._file_names = [
            {self.name.lower() + suffix for suffix in suffixes} for suffixes in (_READABLE, _UNREADABLE)
        ]
        self._replaced: tuple[tuple[str, int, int], LoadedTable] | None = None

    @cached_property
    def _layout(self) -> Layout:
        return read_shipped(self.path, *self._declared)

    @property
    def origin(self) -> str:
        return self._layout.shipped.source

    def load(self) -> LoadedTable:
        """The workspace's replacement as it is now, or else the shipped table. Cheap enough for a loop."""
        for names in _notes:
            names.add(self.name)
        if not _readings or (loaded := _readings[0].get(self)) is None:
            loaded = self._as_it_is_now()
        for tables in _readings:
            tables.setdefault(self, loaded)
        return loaded

    def _as_it_is_now(self) -> LoadedTable:
        folder = _tables_folder()
        found = self._replacements(folder)
        if not found:
            return self._layout.shipped
        if len(found) > 1:
            first, second = (f"{FOLDER}/{name}" for name in found[:2])
            raise CourseError(
                tr("Both {first} and {second} replace one table; move one of them away.", first=first, second=second)
            )
        # Plain strings: building a Path costs more than all the rest of this call.
        path = folder + os.sep + found[0]
        try:
            status = os.stat(path)  # noqa: PTH116
        except OSError as error:
            raise CourseError(
                tr("Cannot open {name}: {cause}; save it again.", name=f"{FOLDER}/{found[0]}", cause=cause_of(error))
            ) from None
        stamp = path, status.st_mtime_ns, status.st_size
        if self._replaced is None or self._replaced[0] != stamp:
            self._replaced = stamp, read_replacement(Path(path), f"{FOLDER}/{found[0]}", self._layout)
        return self._replaced[1]

    def replacements(self) -> list[str]:
        """The names of the files in the workspace's folder that stand for this table."""
        return self._replacements(_tables_folder())

    def _replacements(self, folder: str) -> list[str]:
        try:
            present = os.listdir(folder)  # noqa: PTH208
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            raise CourseError(
                tr("Cannot look into {folder}: {cause}; check its permissions.", folder=folder, cause=cause_of(error))
            ) from None
        for names in self._file_names:
            if found := [name for name in present if name.lower() in names]:
                return sorted(found)
        return []

    def copy_to_workspace(self, *, as_csv: bool = False) -> Path:
        """Write the shipped table where it replaces itself, ready to edit.

        A workbook is the default because a Czech Excel opens the 1.5 of a CSV file as the first of May.
        """
        if found := self.replacements():
            raise CourseError(
                tr("{name} is already there; edit it, or move it away for a fresh copy.", name=f"{FOLDER}/{found[0]}")
            )
        content = self._as_csv() if as_csv else self._as_workbook()
        target = Path(_tables_folder()) / f"{self.name}.{'csv' if as_csv else 'xlsx'}"
        write_whole(target, content)
        return target

    def _as_csv(self) -> bytes:
        table = self._layout.shipped
        text = io.StringIO()
        rows = [list(row.texts.values()) for row in table]
        csv.writer(text).writerows([[f"{ORIGIN_MARK} {table.source}"], table.columns, *rows])
        # Excel needs the byte-order mark to recognise UTF-8.
        return text.getvalue().encode("utf-8-sig")

    def _as_workbook(self) -> bytes:
        import openpyxl
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        table = self._layout.shipped
        book = openpyxl.Workbook()
        sheet = book.worksheets[0]
        sheet.append([f"{ORIGIN_MARK} {table.source}"])
        sheet.append(table.columns)
        for row in table:
            sheet.append([row.numbers.get(column, row.text(column)) for column in table.columns])
        for place, column in enumerate(table.columns, start=1):
            sheet.cell(2, place).font = Font(bold=True)
            width = max(map(len, [column, *table.choices(column)])) + 3
            sheet.column_dimensions[get_column_letter(place)].width = width
        sheet.freeze_panes = "A3"
        content = io.BytesIO()
        book.save(content)
        return content.getvalue()


def _tables_folder() -> str:
    return _folder_from(os.environ.get("COURSE_WORKSPACE") or "", os.getcwd())  # noqa: PTH109


@lru_cache(maxsize=1)
def _folder_from(_chosen: str, _current: str) -> str:
    """The arguments are what `find_workspace` goes by, so it walks up the folders only when they change."""
    return str(find_workspace() / FOLDER)
