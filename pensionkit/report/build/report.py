"""From a basis to a report folder."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat

from pensionkit.basis import Basis, BasisLike
from pensionkit.basis.fields import unknown
from pensionkit.basis.layers import shipped_bases
from pensionkit.drawing.fonts import missing_letters
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError
from pensionkit.files.yaml import read_yaml
from pensionkit.report.build import folder as folders
from pensionkit.report.build.archive import BASIS_FILE, Archive, basis_of, flattened, is_shipped
from pensionkit.report.build.changed_basis import saved
from pensionkit.report.build.chapters import Progress, Runner, page_of, read_blocks
from pensionkit.report.build.document import Document, Part
from pensionkit.report.build.front import assemble
from pensionkit.report.build.hashes import digest, file_hash, installed, versions
from pensionkit.report.build.notebooks import Notebook, find_notebooks
from pensionkit.report.build.paths import portable
from pensionkit.report.formats.pandoc import pandoc
from pensionkit.report.writing.description import check_scheme
from pensionkit.yearly.data_checks import data_files

FORMATS = ("html", "xlsx", "pdf", "docx", "hwpx")


def build_report(
    basis: BasisLike,
    out: str | os.PathLike[str] | None = None,
    lang: str = "en",
    formats: Sequence[str] = ("html", "xlsx"),
    chapters: Sequence[str] = (),
    fresh: bool = False,
    progress: Progress = lambda message: None,
) -> Path:
    """Build the report of a basis, its name or its path, and return its entry page.

    `chapters` alone make an extract; in a folder that holds the whole report they are rerun and it stays
    whole. Shipped chapters whose inputs have not changed are reused, unless `fresh`.
    """
    Words(lang)
    for name in formats:
        if name not in FORMATS:
            raise InputError(f"{unknown('format', name, FORMATS)}; the formats are {', '.join(FORMATS)}")
    if isinstance(basis, Basis):
        with TemporaryDirectory() as scratch:
            file = basis.files[0] if basis.original is basis else saved(basis, Path(scratch))
            return build_report(file, out, lang, formats, chapters, fresh, progress)
    loaded = basis_of(basis)
    check_scheme(loaded)
    default = re.sub(r"[^\w-]+", "-", loaded.name) + ("" if lang == "en" else f"-{lang}")
    folder = Path(out or Path("reports", default)).resolve()
    folders.recover(folder)
    previous = folders.read_manifest(folder)
    listed = find_notebooks(chapters_of(loaded), loaded)
    by_name = {notebook.name: notebook for notebook in listed}
    asked = [by_name.get(name) or find_notebooks([name], loaded)[0] for name in dict.fromkeys(chapters)]
    whole = not asked or bool(previous) and not previous.get("extract")
    if asked and whole and (previous["basis"] != loaded.name or not set(asked) <= set(listed)):
        raise InputError(
            "holds a whole report, which this extract would replace; choose another --out", folder
        )
    notebooks = listed if whole else asked
    if not notebooks:
        raise InputError("lists no chapters", loaded.files[0])
    parameter = str(basis) if str(basis) in shipped_bases() else str(loaded.files[0])
    reusable = [] if fresh else [notebook for notebook in notebooks if notebook not in asked]
    if own := [str(notebook.path) for notebook in notebooks if notebook.home]:
        progress(f"Notebooks to run that are not shipped: {', '.join(own)}")
    extract = not set(listed) <= set(notebooks)
    write_folder(loaded, parameter, folder, lang, formats, notebooks, reusable, extract, progress)
    return folder / "report.html"


def chapters_of(basis: Basis) -> list[str]:
    """The chapters that a basis lists, and those that its inputs call for."""
    chapters = [name for name in basis.chapters if name != "change" or basis.predecessor]
    if read_yaml(basis.files[0]).data.get("predecessor"):
        chapters.append("change")
    # Records that were left out of a user's files must never go unmentioned.
    if not all(is_shipped(Path(file.file)) for file in data_files(basis).values()):
        chapters.append("data-quality")
    return list(dict.fromkeys(chapters))


def _write(document: Document, formats: Sequence[str], progress: Progress) -> None:
    """The other formats mostly wait for pandoc and Typst, so the workbook is written meanwhile."""

    def write(name: str) -> None:
        import_module(f"pensionkit.report.formats.{name}").write(document, document.folder / f"report.{name}")

    with ThreadPoolExecutor(1) as beside:
        workbook = beside.submit(write, "xlsx") if "xlsx" in formats else None
        for name in formats:
            progress(f"Writing report.{name}")
            if workbook and name == "xlsx":
                workbook.result()
            else:
                write(name)


def write_folder(
    basis: Basis,
    parameter: str,
    folder: Path,
    lang: str,
    formats: Sequence[str],
    notebooks: Sequence[Notebook],
    reusable: Sequence[Notebook],
    extract: bool,
    progress: Progress,
) -> None:
    """Draft everything, then publish it. `parameter` is how the notebooks are to find the basis."""
    previous = folders.read_manifest(folder)
    sources = {notebook: notebook.read() for notebook in notebooks}  # a bad one fails before any has run
    # A format that the folder already has is written again, since it would otherwise show old numbers.
    formats = [name for name in FORMATS if name in ("html", *formats, *previous.get("formats", ()))]
    names = [f"report.{name}" for name in formats] + [f"notebooks/{each.name}.ipynb" for each in notebooks]
    folders.refuse_to_overwrite(folder, [folders.MANIFEST, BASIS_FILE, *names], previous)
    with folders.drafting(folder) as draft:
        software = versions() | {"pandoc": pandoc("--version").split()[1].decode()}
        archive = Archive(draft, folder)
        archive.add(basis)
        context = digest([basis.name, archive.records(), software, installed()])
        runner = Runner(parameter, lang, context, draft, progress, _authors_folders(basis, notebooks, draft))
        reused = [notebook for notebook in reusable if runner.reuse(notebook, folder, previous)]
        progress(f"Building {basis.name}: {len(notebooks) - len(reused)} to run, {len(reused)} unchanged")
        runner.run([notebook for notebook in notebooks if notebook not in reused])
        for path, record in archive.inputs.items():
            if file_hash(path) != record["sha256"]:
                raise InputError("changed while the report was being built; run the command again", path)
        for notebook in notebooks:
            if notebook.home:
                (draft / notebook.copy).parent.mkdir(exist_ok=True)
                (draft / notebook.copy).write_bytes(nbformat.writes(sources[notebook]).encode())

        parts = [
            Part(each.name, read_blocks(draft, each.name), workings=page_of(each.name)) for each in notebooks
        ]
        document = assemble(basis, lang, draft, parts, extract)
        text = f"{document.title}{document.organisation}{document.front}{document.parts}"
        if absent := missing_letters(re.sub(r"⟦[\w-]*/[\w-]*⟧", "", text)):  # references become numbers
            progress(f"The report's typeface lacks {' '.join(absent)}; look at how these letters come out")
        _write(document, formats, progress)

        parameters = _without_paths(basis.model_dump(mode="json", by_alias=True, exclude_none=True), folder)
        manifest = {
            "format": folders.FORMAT,
            "generator": "pensionkit",
            "version": software["pensionkit"],
            "basis": basis.name,
            "lang": lang,
            "formats": formats,
            "extract": extract,
            "versions": software,
            "seeds": {key: value for key, value in flattened(parameters).items() if key.endswith(".seed")},
            "inputs": archive.records(),
            "chapters": {each.name: _origin(each, folder) | runner.records[each.name] for each in notebooks},
            "files": {name: file_hash(draft / name) for name in folders.files_in(draft)},
            "parameters": parameters,
        }
        (draft / folders.MANIFEST).write_bytes(json.dumps(manifest, indent=1, ensure_ascii=False).encode())
        for kept in folders.publish(folder, previous):
            progress(f"A file of the last report had been edited; it is kept as {kept}")


def _authors_folders(basis: Basis, notebooks: Sequence[Notebook], draft: Path) -> list[Path]:
    homes = [notebook.home for notebook in notebooks if notebook.home]
    return [draft, *homes, *(file.parent for file in basis.files), Path(os.path.expanduser("~"))]  # noqa: PTH111


def _origin(notebook: Notebook, folder: Path) -> dict[str, str]:
    if not notebook.home:
        return {"notebook": notebook.name}
    return {"notebook": portable(notebook.path, folder), "copy": notebook.copy}


def _without_paths(data: Any, folder: Path) -> Any:
    """Parameters in which no file is named by its absolute path."""
    if isinstance(data, dict):
        return {key: _without_paths(part, folder) for key, part in data.items()}
    if isinstance(data, list):
        return [_without_paths(part, folder) for part in data]
    return portable(Path(data), folder) if isinstance(data, str) and Path(data).is_absolute() else data
