"""Write docs/api.md from the docstrings of the public API: python tools/api_reference.py

It is what `import pensionkit` gives, and what the manual's examples and the shipped notebooks import.
"""

import inspect
import json
import re
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from itertools import groupby
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import pensionkit

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "api.md"
INTRODUCTION = """\
# API reference

Generated from the docstrings by `tools/api_reference.py`. These names keep working in every later version;
any other is internal. [In Python](python.md) shows them at work.
"""


def user_code() -> Iterator[str]:
    for page in (ROOT / "docs").rglob("*.md"):
        yield page.read_text(encoding="utf-8") if page != PAGE else ""
    for notebook in (ROOT / "notebooks").rglob("*.ipynb"):
        cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
        yield "\n".join("".join(cell["source"]) for cell in cells)


def public_names() -> list[str]:
    names = {f"pensionkit.{name}" for name in pensionkit.__all__}
    for text in user_code():
        for home, listed in re.findall(r"^from (pensionkit\S*) import (\([^)]*\)|.*)", text, re.M):
            import_module(home)
            for name, alias in re.findall(r"(\w+)(?: as (\w+))?", listed):
                if inspect.ismodule(resolve_name(f"{home}.{name}")):
                    used = re.findall(rf"(?<![\w.]){alias or name}\.(\w+)\(", text)
                    used += re.findall(rf"\bshared\({alias or name}\.(\w+)", text)
                    names |= {f"{home}.{name}.{one}" for one in used}
                else:
                    names.add(f"{home}.{name}")
    return sorted(names, key=lambda name: name.rpartition("."))


def members(found: Any) -> dict[str, Any]:
    """A class's public methods and properties."""
    own = vars(found).items() if inspect.isclass(found) else ()
    return {
        name: value
        for name, value in own
        if not name.startswith(("_", "model_"))
        and (inspect.isfunction(value) or isinstance(value, property | cached_property))
    }


def call(name: str, found: Any) -> str:
    if not callable(found) or hasattr(found, "model_fields"):
        return name
    signature = inspect.signature(found)
    shown = [one.replace(annotation=one.empty) for one in signature.parameters.values() if one.name != "self"]
    text = str(signature.replace(parameters=shown, return_annotation=signature.empty))
    return name + re.sub(r"<[^=]*>", "...", text)


def summary(found: Any) -> str:
    """A constant's docstring would be that of its type."""
    documented = callable(found) or isinstance(found, property | cached_property)
    return inspect.cleandoc(found.__doc__ or "") if documented else ""


def page() -> str:
    lines, shown = [INTRODUCTION.rstrip()], set()
    for home, names in groupby(public_names(), lambda name: name.rpartition(".")[0]):
        objects = {name.rpartition(".")[2]: resolve_name(name) for name in names}
        fresh = {name: found for name, found in objects.items() if id(found) not in shown}
        shown |= set(map(id, objects.values()))
        lines += [f"\n## {home}"] if fresh else []
        for name, found in fresh.items():
            lines += [f"\n**`{call(name, found)}`**", *filter(str.strip, [f"\n{summary(found)}"])]
            described = [
                f"- `.{call(member, value)}`: {' '.join(summary(value).split())}".rstrip(": ")
                for member, value in members(found).items()
            ]
            lines += ["", *described] if described else []
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
