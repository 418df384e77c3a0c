"""What runs inside a kernel before each chapter, so that it starts from a clean slate."""

from __future__ import annotations

import gc
import sys
from functools import cache, partial
from typing import Any

import pandas as pd

from pensionkit.drawing.tables import table_block
from pensionkit.drawing.words import Words

TABLE_TYPE = "application/vnd.pensionkit.table+json"
_MOST_ROWS = 200
_UNUSED = ("scipy.stats", "scipy.cluster", "ipywidgets")


@cache
def _load_libraries(own: bool) -> None:
    gc.disable()  # imports leave no garbage, and looking for it is a sixth of a kernel's start
    # Seaborn does without these if they are missing, and no shipped chapter has a density, a dendrogram or a
    # widget. They are another quarter.
    hidden = [] if own else [name for name in _UNUSED if name not in sys.modules]
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    from pensionkit.drawing import theme

    for name in hidden:
        del sys.modules[name]
    theme.use_theme()
    gc.freeze()
    gc.enable()


def begin(shell: Any, lang: str, own: bool) -> None:
    """Forget the last chapter. In a user's notebook, a DataFrame that is merely shown becomes a table too."""
    shell.reset()
    _load_libraries(own)
    gc.collect()
    gc.freeze()  # what is left is the libraries': to search it again would take 0.3 s a chapter
    if own:
        # A compiled copy of a user's module would hide an edit made within the same second.
        sys.dont_write_bytecode = True
        for kind in (pd.DataFrame, pd.Series):
            shell.display_formatter.mimebundle_formatter.for_type(kind, partial(_as_table, lang=lang))


def _as_table(shown: Any, lang: str) -> dict[str, Any]:
    """Labels and numbers as they stand: nothing says that a user's "outgo" is in won."""
    words, frame, note = Words(lang, None), pd.DataFrame(shown), ""
    if len(frame) > _MOST_ROWS:
        # So long a frame is data, perhaps of people: no more of it is kept than the notebook shows.
        note = words.pick(f"The first 5 of {len(frame):,} rows.", f"{len(frame):,}행 중 처음 5행.")
        frame = frame.head(5)
    years = {key: "year" for key, line in frame.select_dtypes(int).items() if line.between(1900, 2500).all()}
    return {TABLE_TYPE: table_block(frame, words, years, "column", None) | {"note": note}}
