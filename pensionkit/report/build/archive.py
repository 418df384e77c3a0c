"""The basis as a report folder keeps it: one flat file, the values of its data, and people by hash alone."""

from __future__ import annotations

import os
import shutil
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pensionkit.basis import Basis, load
from pensionkit.basis.data_files import DataFile
from pensionkit.basis.layers import FORMAT, SCHEME_PARTS, read_layers, shipped_bases
from pensionkit.basis.scheme_files import scheme_content, scheme_file
from pensionkit.errors import InputError
from pensionkit.files.kept import SUFFIX, kept_text
from pensionkit.files.settings import Settings
from pensionkit.files.shipped import shipped
from pensionkit.files.yaml import yaml_text
from pensionkit.report.build.folder import MANIFEST, read_manifest
from pensionkit.report.build.hashes import file_hash, has_hash
from pensionkit.report.build.paths import located, portable
from pensionkit.yearly.data_checks import data_files

BASIS_FILE = "inputs/basis.yaml"
# Only these kinds of data file are known to describe no person. Any other of the user's stays out.
_IMPERSONAL = {"mortality", "population", "series", "rates"}


def with_files(data: Any, change: Callable[[str], str], key: object = None) -> Any:
    """A copy of plain parameters in which each data file's path has gone through `change`."""
    if isinstance(data, dict):
        return {name: with_files(part, change, name) for name, part in data.items()}
    if isinstance(data, list):
        return [with_files(part, change) for part in data]
    return change(data) if isinstance(data, str) and key == "file" else data


def flattened(data: Any, key: str = "") -> dict[str, Any]:
    """Nested data by dotted path."""
    if not isinstance(data, dict | list):
        return {key: data}
    parts = data.items() if isinstance(data, dict) else enumerate(data)
    return {k: v for name, part in parts for k, v in flattened(part, f"{key}.{name}".lstrip(".")).items()}


def is_shipped(path: Path) -> bool:
    """Whether a file is one of pensionkit's own, or a copy of one."""
    namesakes = (file for file in shipped("params").rglob("*") if file.name == path.name)
    return any(has_hash(path, file_hash(file)) for file in namesakes)


def _keepable(basis: Basis) -> dict[Path, list[DataFile]]:
    """The files of which no use describes a person, each with its uses.

    A scenario that reads a file in another way needs the file itself, so such a file is left out too.
    """
    scenarios = flattened(basis.model_dump(mode="json", include={"scenarios"}))
    reread = {Path(name) for key, name in scenarios.items() if key.endswith(".file")}
    changed = [change.key for scenario in basis.scenarios.values() for change in scenario.changes]
    uses = defaultdict(list)
    for key, file in data_files(basis).items():
        uses[Path(file.file)].append(file)
        settings = tuple(f"{key}.{setting}" for setting in ("file", *Settings.model_fields))
        if any(name.startswith(settings) for name in changed):
            reread.add(Path(file.file))
    return {
        path: files
        for path, files in uses.items()
        if path not in reread and all(file.kind in _IMPERSONAL for file in files)
    }


@dataclass
class Archive:
    """Writes bases into `draft`, which is to become `folder`. `inputs` has each file's hash and its copy."""

    draft: Path
    folder: Path
    inputs: dict[Path, dict[str, Any]] = field(default_factory=dict)

    def add(self, basis: Basis, place: str = "inputs") -> None:
        (self.draft / place).mkdir(parents=True, exist_ok=True)
        for path in basis.files:
            self.inputs.setdefault(path, {"sha256": file_hash(path)})
        keepable = _keepable(basis)
        data = read_layers(basis.files[0]).data | {"name": basis.name}
        data = with_files(data, lambda name: self._keep(Path(name), keepable.get(Path(name)), place))
        data["chapters"] = [entry for entry in basis.chapters if not entry.endswith(".ipynb")]
        if basis.has_own_scheme:
            self._keep_scheme(basis, place)
        if basis.published and Path(basis.published).is_absolute():
            self._keep_published(Path(basis.published), basis, place)
            data["published"] = "published"
        if basis.predecessor and basis.predecessor not in shipped_bases():
            # Only the analysis of change looks back, and only by one valuation.
            data["predecessor"] = "predecessor" if place == "inputs" else None
            if data["predecessor"]:
                self.add(basis_of(basis.predecessor), f"{place}/predecessor")
        (self.draft / place / "basis.yaml").write_bytes(yaml_text({"format": FORMAT} | data).encode())

    def records(self) -> dict[str, Any]:
        """The inputs as the manifest lists them."""
        return {portable(path, self.folder): record for path, record in self.inputs.items()}

    def _keep(self, path: Path, uses: list[DataFile] | None, place: str) -> str:
        """Keep what may be kept of a data file. Returns how the basis in `place` is to name it."""
        record = self.inputs[path]
        within = f"data/{record['sha256'][:8]}"
        if is_shipped(path):
            name, content = f"{within}/{path.name}", path.read_bytes()
        elif uses:
            # Another sheet, a column that was ignored or a comment may hold people's records.
            readings = [file.reading() for file in uses]
            name, content = f"{within}/{readings[0].path.name}{SUFFIX}", kept_text(readings).encode()
        else:
            record["withheld"] = True
            return portable(path, self.folder / place)
        copy = self.draft / place / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(content)
        record.setdefault("copy", f"{place}/{name}")
        return name

    def _keep_scheme(self, basis: Basis, place: str) -> None:
        """The basis has the law. Even an empty part is kept, or a shipped namesake could take over."""
        folder = self.draft / place / "schemes" / basis.scheme
        folder.mkdir(parents=True)
        for part in SCHEME_PARTS:
            data = scheme_content(read_layers(*scheme_file(basis, part)))
            (folder / f"{part}.yaml").write_bytes(yaml_text({"format": FORMAT} | data).encode())

    def _keep_published(self, source: Path, basis: Basis, place: str) -> None:
        tables = list(source.glob("*.yaml"))
        named = b"".join(table.read_bytes() for table in tables)
        figures = [file for file in source.glob("*.csv") if file.name.encode() in named]
        (self.draft / place / "published").mkdir()
        for file in tables + [file for file in figures if file not in basis.files]:
            self.inputs.setdefault(file, {"sha256": file_hash(file)})
            shutil.copyfile(file, self.draft / place / "published" / file.name)


def basis_of(source: str | os.PathLike[str]) -> Basis:
    """The basis of a shipped name, a basis file, or a report folder as it was when the report was built.

    A folder with a basis.yaml of the user's stands for that file, even if a report was built into it.
    """
    folder = Path(source)
    manifest = {} if str(source) in shipped_bases() else read_manifest(folder)
    if not manifest or (folder / "basis.yaml").is_file():
        return load(source if isinstance(source, str) else folder)
    for name, sha in manifest["files"].items():
        if name.startswith("inputs/") and not has_hash(folder / name, sha):
            raise InputError(f"is missing or is not the file that {MANIFEST} records", folder / name)
    withheld = {
        located(name, folder): record["sha256"]
        for name, record in manifest["inputs"].items()
        if record.get("withheld")
    }
    try:
        basis = load(folder / BASIS_FILE)
    except InputError as error:
        if missing := next((path for path in withheld if not path.is_file()), None):
            raise InputError(
                f"is needed here by the report in {folder}, which keeps no copy of it", missing
            ) from error
        raise
    for path in withheld.keys() & set(basis.files):
        if not has_hash(path, withheld[path]):
            raise InputError(
                f"has changed since the report in {folder} was built, which keeps no copy of it", path
            )
    return basis
