"""No shipped table, debt, scenario or seeded path moves unnoticed.

After a deliberate correction, say on the upgrade page what moved, and run `python tests/stored/figures.py`.
"""

import numpy as np
import pytest

from tests.stored.figures import BASES, FROZEN, cases, moved


@pytest.mark.parametrize("name", BASES)
def test_the_frozen_figures_stand(name):
    frozen, computed = np.load(FROZEN), cases(name)
    labels = [label for label in frozen if label.startswith(name) and not label.endswith("columns")]
    assert labels and [line for label in labels for line in moved(frozen, label, computed[label]())] == []
