"""Results that the shipped chapters of one build hand to each other, so that each is worked out once."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import cloudpickle  # the standard pickle cannot write a basis

from pensionkit.basis import Basis
from pensionkit.results import Projection

# Names a temporary folder of the build's. Only the kernels of shipped chapters are given it.
FOLDER_VARIABLE = "PENSIONKIT_HANDOVER"

Result = TypeVar("Result")


def shared(function: Callable[..., Result], *arguments: Any) -> Result:
    """`function(*arguments)`. In a build, the first shipped chapter to ask works it out for the others.

    In a notebook of your own, or one run by hand, it is just that call.
    """
    folder = os.environ.get(FOLDER_VARIABLE)
    if not folder:
        return function(*arguments)
    call = f"{function.__module__}.{function.__qualname__}{[_identity(one) for one in arguments]}"
    file = Path(folder, hashlib.sha256(call.encode()).hexdigest())
    if file.exists():
        result: Result = cloudpickle.loads(file.read_bytes())
        return result
    result = function(*arguments)
    # The other kernel may be asking at this moment: it must find the file whole or not at all.
    draft = file.with_suffix(f".{os.getpid()}")
    draft.write_bytes(cloudpickle.dumps(result))
    with suppress(PermissionError):  # on Windows, if the other has finished first and is being read
        draft.replace(file)
    return result


def _identity(argument: Any) -> str:
    """A basis prints alike whatever values have been changed in it, so it goes by all of them."""
    if isinstance(argument, Projection):
        return f"projection of {_identity(argument.basis)}"
    return repr(argument) + (argument.model_dump_json() if isinstance(argument, Basis) else "")
