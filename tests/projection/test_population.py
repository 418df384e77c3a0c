import numpy as np
import pytest

from pensionkit.actuarial.life_table import AGES, life_expectancy
from pensionkit.basis import load
from pensionkit.errors import InputError
from pensionkit.projection.population import fertility_by_age, population_table, project_population, pyramid
from pensionkit.results import project

YEARS = np.arange(2025, 2426)
QX = np.broadcast_to(
    np.where(AGES < 110, np.minimum(2e-5 * np.exp(0.1 * AGES), 0.9), 1), (len(YEARS), 2, 111)
)


def assuming(**values):
    return (
        load("nps-2025").with_values({f"population.{key}": value for key, value in values.items()}).population
    )


def one_path(assumed, opening, years, qx):
    return project_population(assumed, opening, years, qx[..., None]).path(0)


def test_a_closed_population_settles_at_lotkas_growth_rate():
    assumed = assuming(fertility=1.5, migration=0)
    total = one_path(assumed, np.ones((2, 111)), YEARS, QX).people.sum(axis=(1, 2))
    alive = np.cumprod(np.append(1, 1 - QX[0, 1, :-1]))
    daughters = fertility_by_age(assumed, YEARS)[0] * alive / (1 + 1.055)
    # A woman of a given age at the year end is, on average, exactly that age at mid-year.
    assert (daughters * (total[-1] / total[-2]) ** -AGES).sum() == pytest.approx(1, abs=0.02)


def test_a_steady_flow_of_births_lives_as_long_as_the_life_table_says():
    residents = one_path(assuming(fertility=2.07, migration=0), np.ones((2, 111)), YEARS, QX)
    years_lived = residents.people[-1].sum() / residents.births[-110:].mean()
    assert years_lived == pytest.approx(life_expectancy(QX[0, 0])[0], abs=0.15)


def test_fertility_sums_to_the_total_rate_and_births_follow_the_sex_ratio():
    assumed = assuming(fertility=1.3, sex_ratio=1.1, migration=0)
    assert fertility_by_age(assumed, YEARS).sum(axis=1) == pytest.approx(1.3)
    boys, girls = one_path(assumed, np.ones((2, 111)), YEARS, QX).people[1, :, 0]
    assert boys / girls == pytest.approx(1.1)


def test_more_emigrants_than_residents_is_bad_input():
    with pytest.raises(InputError, match="emigrate.*2026"):
        one_path(assuming(migration=-1000), np.ones((2, 111)), YEARS, QX)


def test_the_table_and_the_pyramid_agree():
    result = project(load("nps-2025"))
    residents, env = result.detail.residents, result.environment
    row = population_table(residents, env.mortality[env.at(residents.years)]).loc[2050]
    by_age = pyramid(residents, 2050).sum(axis=1)
    assert row.population == pytest.approx(by_age.sum())
    assert row.old_age_dependency == pytest.approx(by_age.loc[65:].sum() / by_age.loc[15:64].sum())
    with pytest.raises(InputError, match="2025 to 2095"):
        pyramid(residents, 2024)
