"""The tables of one reconciliation share a few runs, for as long as that reconciliation lasts."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from pensionkit.basis import Basis

Result = TypeVar("Result")

_open: ContextVar[tuple[Basis, dict[Hashable, Any]] | None] = ContextVar("shared runs", default=None)


@contextmanager
def sharing_runs(basis: Basis) -> Iterator[None]:
    """Published files name the functions that compute their tables, so the runs cannot be passed to those."""
    token = _open.set((basis, {}))
    try:
        yield
    finally:
        _open.reset(token)


def once(basis: Basis, name: Hashable, compute: Callable[[], Result]) -> Result:
    """`compute()`, which inside `sharing_runs(basis)` is called once for each name."""
    owner, results = _open.get() or (None, {})
    if owner is not basis:
        return compute()
    if name not in results:
        results[name] = compute()
    return results[name]
