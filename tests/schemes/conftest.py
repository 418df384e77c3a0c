import shutil
from pathlib import Path

import pytest


@pytest.fixture
def harbour(tmp_path):
    """A copy of a made-up scheme's basis.yaml and schemes/harbour, to edit."""
    return Path(shutil.copytree(Path(__file__).with_name("harbour"), tmp_path.resolve() / "harbour"))
