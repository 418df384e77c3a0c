import pytest

from pensionkit.basis import load
from pensionkit.errors import InputError
from pensionkit.results import project
from pensionkit.validation.calibrate import calibrate
from pensionkit.validation.reconcile import missed, reconcile


@pytest.fixture(scope="module")
def rows():
    return reconcile(load("geps-2014"))


def test_geps_2014_agrees_with_kdi(rows):
    assert missed(rows).empty
    judged = rows[rows.tolerance.notna()].groupby("table").size()
    assert {
        "4-1": 56,
        "4-6": 44,
        "4-6 cumulative": 4,
        "4-8": 84,
        "4-13": 56,
        "4-15": 56,
    }.items() <= judged.to_dict().items()


def test_a_wrong_model_is_caught():
    wrong = reconcile(load("geps-2014").with_values({"law.transition_factor": None}))
    assert "outgo_bn" in set(missed(wrong).column)


@pytest.fixture
def own(tmp_path):
    def basis(table, more=""):
        (tmp_path / "figures").mkdir(exist_ok=True)
        text = f"format: 1\nsource: Ours\ntables:\n  - {{table: 1, title: T, {table}}}\n"
        (tmp_path / "figures" / "ours.yaml").write_text(text, encoding="utf-8")
        text = f"format: 1\nextends: geps-2014\nhorizon: 2020\npublished: figures\n{more}"
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        return load(tmp_path / "mine.yaml")

    return basis


def test_tolerances_errata_and_figures_beyond_the_horizon(own):
    figures = "{2015: {members: 1000000}, 2016: {members: 1}, 2020: {members: 1100000}, 2030: {members: 1}}"
    cells = "[{rows: [2016], role: erratum}]"
    rows = reconcile(
        own(f"computed: projection.levels, tolerance: [5%, 10], figures: {figures}, cells: {cells}")
    )
    assert rows.tolerance.tolist() == [50_000, 10, 55_000, 10]
    assert rows.ok.tolist() == [False, False, True, False]
    assert missed(rows).row.tolist() == ["2015", "2030"]


def test_only_validation_functions_can_be_named(own):
    with pytest.raises(InputError, match="no function 'projection.project'"):
        reconcile(own("computed: projection.project, figures: {2015: {members: 1}}"))


def test_calibration_recovers_a_known_input_and_ignores_independent_figures(own):
    payroll = project(load("geps-2014").with_values({"pay.average": 4.2e6})).table.payroll[2020]
    figures = f"{{2020: {{payroll: {payroll}, income: 1}}}}, columns: {{payroll: {{role: fitted}}}}"
    basis = own(f"computed: projection.levels, tolerance: 0.1%, figures: {figures}")
    fit = calibrate(
        basis.with_values({"calibration": {"pay.average": {"low": 3e6, "high": 5e6, "start": 3.5e6}}})
    )
    assert fit.inputs.fitted["pay.average"] == pytest.approx(4.2e6, rel=1e-3)
    assert fit.error_after < 0.2 < fit.error_before
