"""A user's data file as part of a basis. It is read when first needed, and again only if it changes."""

from __future__ import annotations

import hashlib
import logging
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from pensionkit.basis.strict import Section
from pensionkit.errors import InputError
from pensionkit.files.settings import Settings

if TYPE_CHECKING:
    import pandas as pd

    from pensionkit.files.account import Reading

log = logging.getLogger("pensionkit.data")


class DataFile(Section, Settings):
    """A CSV, xlsx, xls or Parquet file, with any settings that its reader asks for."""

    kind: ClassVar[str]
    keeps_records: ClassVar[bool] = False
    stands_at_valuation: ClassVar[bool] = False  # unless it gives a date of its own

    file: str
    """The file's path, from the folder of the parameter file that names it."""

    def version(self) -> bytes | None:
        """A digest of the content, for a file can change and keep its size and time. None if unreadable."""
        try:
            with Path(self.file).open("rb") as content:
                return hashlib.file_digest(content, "sha1").digest()
        except OSError:
            return None

    def reading(self, valuation_year: int | None = None) -> Reading:
        """The file as it was read, with its findings. Callers share it and must not change it."""
        if not Path(self.file).exists():
            raise InputError("no such file", self.file)
        settings = self.model_dump_json(include=set(Settings.model_fields))
        year = valuation_year if self.stands_at_valuation else None
        return _read(self.kind, self.file, settings, year, self.keeps_records, self.version())

    def rows(self, valuation_year: int | None = None) -> pd.DataFrame:
        """The tidy rows, unless a finding forbids their use."""
        reading = self.reading(valuation_year)
        for finding in reading.findings:
            if finding.level == "error":
                raise self.error(str(finding))
        return reading.accepted

    def error(self, cause: str) -> InputError:
        return InputError(cause, self.file)

    def of_year(self, rows: pd.DataFrame, year: int) -> pd.DataFrame:
        """The rows of `year`, or of the year that the settings put in its place."""
        if "year" not in rows or self.year:
            return rows
        wanted = rows["year"].to_numpy() == year
        if not wanted.any():
            covered = " to ".join(map(str, sorted({rows["year"].min(), rows["year"].max()})))
            raise self.error(
                f"the basis needs {year}, but the file is for {covered}; set `year` to use one of those"
            )
        return rows if wanted.all() else rows[wanted]


@lru_cache(maxsize=64)
def _read(
    kind: str, file: str, settings: str, year: int | None, keep: bool, version: bytes | None
) -> Reading:
    from pensionkit.files.reader import read_file  # Arrow and calamine load only for a basis with files

    reading = read_file(
        kind, file, Settings.model_validate_json(settings), default_year=year, keep_records=keep
    )
    for finding in reading.findings:
        if finding.level in ("warning", "rejected"):
            log.warning("%s: %s", Path(file).name, finding.with_level())
    return reading
