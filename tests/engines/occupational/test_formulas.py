"""Careers worked out from the statute, on both sides of each transition. Income is 1 a month."""

import numpy as np
import pandas as pd
import pytest

from pensionkit.basis.layers import read_layers
from pensionkit.engines.occupational import benefits, pay, service
from pensionkit.engines.occupational.law import OccupationalLaw
from pensionkit.files.shipped import shipped

LAW = OccupationalLaw.model_validate(
    read_layers(shipped("params", "schemes", "geps", "law.yaml")).data["law"]
)
PLAIN = LAW.model_copy(update={"transition_factor": None, "redistribution": None})
FLAT = pay.Pay(1.0, 1.0, 1.0, 1.0)
OLD_PAY = 0.65
RATES_2016_TO_2034 = 0.01 * sum(
    [1.878, 1.856, 1.834, 1.812, 1.79, 1.78, 1.77, 1.76, 1.75, 1.74]
    + [1.736, 1.732, 1.728, 1.724, 1.72, 1.716, 1.712, 1.708, 1.704]
)


def served(start, end, bought=0.0):
    return service.Service(np.asarray(start, float), np.asarray(end, float), bought)


def earned(law, career, all_members=1.0, **more):
    return benefits.entitlement(law, career, FLAT, all_members, **more)


def monthly(law, start, end, all_members=1.0):
    return earned(law, served(start, end), all_members).pension / 12


@pytest.mark.parametrize(
    ("start", "end", "expected"),
    [
        (1990, 2010, 0.5 * OLD_PAY),
        (1980, 2010, 0.7 * OLD_PAY),
        (1970, 2010, 0.76 * OLD_PAY),
        (1991, 2011, 19 * 0.025 * OLD_PAY + 0.019),
        (1996, 2016, 14 * 0.025 * OLD_PAY + 6 * 0.019),
        (1996, 2017, 14 * 0.025 * OLD_PAY + 6 * 0.019 + 0.01878),
        (1984, 2024, 0.62 * OLD_PAY + 6 * 0.019 + 0.01878),
        (2016, 2035, RATES_2016_TO_2034),
        (2016, 2036, RATES_2016_TO_2034 + 0.017),
        (2040, 2080, 36 * 0.017),
    ],
)
def test_the_three_periods(start, end, expected):
    assert monthly(PLAIN, start, end) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("years_before_2016", "cap"), [(21, 33), (20.9, 34), (17, 34), (16.9, 35), (15, 35), (14.9, 36), (-5, 36)]
)
def test_the_service_cap(years_before_2016, cap):
    assert service.counted(LAW, served(2016 - years_before_2016, 2070)).years == pytest.approx(cap)


@pytest.mark.parametrize(
    ("start", "end", "vested"),
    [(2000, 2016, 0), (2000, 2016.1, 1), (1996, 2016, 1), (2016, 2025.9, 0), (2016, 2026, 1)],
)
def test_vesting(start, end, vested):
    assert service.is_vested(LAW, served(start, end)) == vested


@pytest.mark.parametrize(
    ("hired", "left", "age"),
    [
        (1996, 2021, 60),
        (1996, 2022, 61),
        (1996, 2023, 61),
        (1996, 2024, 62),
        (2000, 2026, 62),
        (2000, 2027, 63),
    ]
    + [(2000, 2029, 63), (2000, 2030, 64), (2012, 2032, 64), (2012, 2033, 65), (1995, 2033, 60)]
    + [(1990, 2014, 56), (1990, 2015, 57), (1990, 2020, 59), (1990, 2021, 60), (1980, 2005, 0)],
)
def test_the_start_age(hired, left, age):
    assert service.start_age(LAW, hired, left) == age


@pytest.mark.parametrize(
    ("start", "end", "bought", "age"),
    [
        (1990, 2019, 0, 0),
        (1990, 2018.9, 0, 58),
        (1995, 2029, 0, 0),
        (1995, 2028.9, 0, 60),
        (1981, 2001.1, 0, 0),
    ]
    + [(1996, 2040, 0, 65), (1995, 2025, 2, 0), (1995, 2024.9, 2, 60), (1996, 2040, 3, 65)],
)
def test_long_service_waives_the_start_age_of_early_recruits(start, end, bought, age):
    assert service.pension_age(LAW, served(start, end, bought)) == age


def test_service_bought_in_counts_for_pensions_on_the_terms_of_the_year_of_hiring():
    def pension(start, end):
        return earned(PLAIN, served(start, end, 2.0)).pension / 12

    assert pension(1992, 2010) == pytest.approx(0.5 * OLD_PAY)
    assert pension(2016, 2035) == pytest.approx(RATES_2016_TO_2034 + 2 * 0.01878)
    assert pension(2040, 2080) == pytest.approx(36 * 0.017)
    assert service.is_vested(LAW, served(2016, 2024, 2.0)) == 1
    assert service.service_cap(LAW, served(1997, 2030, 2.0)) == 33
    bought = earned(LAW, served(2040, 2060, 2.0))
    assert bought.allowance == pytest.approx(earned(LAW, served(2040, 2060)).allowance)
    assert bought.lump_sum == pytest.approx(earned(LAW, served(2038, 2060)).lump_sum)
    low_paid = [earned(LAW, one, 1.2).pension for one in (served(2040, 2070, 2.0), served(2038, 2070))]
    assert low_paid[0] == pytest.approx(low_paid[1])


def test_the_early_pension():
    assert benefits.early_factor(LAW, [0, 0.2, 1, 1.2, 5, 5.2]) == pytest.approx(
        [1, 0.95, 0.95, 0.9, 0.75, 0]
    )


def test_the_survivors_rate():
    assert benefits.survivor_rate(LAW, [2009, 2009, 2010], [2015, 2016, 2015]) == pytest.approx(
        [0.7, 0.6, 0.6]
    )


def test_contribution_rates():
    years = [2009, 2010, 2011, 2012, 2015, 2016, 2019, 2020]
    rates = [0.085 * OLD_PAY, 0.063, 0.067, 0.07, 0.07, 0.08, 0.0875, 0.09]
    assert pay.member_rate(LAW, years) == pytest.approx(rates)


@pytest.mark.parametrize(
    ("income_ratio", "start", "end", "expected"),
    [
        (1.05, 2040, 2070, 30 * 0.017),
        (1.65, 2040, 2070, 30 * (0.007 + 0.01 * 0.8125)),
        (1.65, 2040, 2076, 30 * (0.007 + 0.01 * 0.8125) + 6 * 0.017),
        (0.85, 2040, 2070, 30 * (0.007 + 0.01 * 1.125)),
        (0.55, 2040, 2070, 30 * 0.019),
        (0.55, 2040, 2076, 0.627),
        (1.65, 2015, 2017, 0.019 + 0.00878 + 0.01 * 0.8125),
        (0.55, 2010, 2016, 6 * 0.019),
    ],
)
def test_redistribution_and_its_ceiling(income_ratio, start, end, expected):
    law = LAW.model_copy(update={"transition_factor": None})
    assert monthly(law, start, end, all_members=1 / income_ratio) == pytest.approx(expected)


def test_the_transition_factor_touches_only_service_from_2010():
    assert monthly(LAW, 1990, 2010) == pytest.approx(0.5 * OLD_PAY)
    assert monthly(LAW, 2040, 2076) == pytest.approx(36 * 0.017 * 1.0344)
    assert monthly(LAW, 2040, 2060.5) == pytest.approx(20.5 * 0.017 * 0.9286)


def test_the_transition_formula_matches_the_decrees_table(shared):
    table = pd.read_csv(shared / "data" / "geps_transition_factor.csv")
    # The copy has known slips, and its whole seven-year column is out of line with its neighbours.
    table = table[(table.suspect == 0) & (table.pre2010_years_from != 7)]
    earlier = np.where(table.new_entrant == 1, 0, table.pre2010_years_from + 0.25)
    ours = benefits.transition_factor(LAW, served(2010 - earlier, 2010.25 + table.post2010_years_from))
    assert 100 * ours == pytest.approx(table.factor_pct.to_numpy(), abs=0.3)


def test_lump_sums():
    law = LAW.model_copy(
        update={"lump_sum": LAW.lump_sum.model_copy(update={"at_least_contributions": False})}
    )
    assert earned(law, served(2011, 2015)).lump_sum == pytest.approx(4 * 0.78)
    assert earned(law, served(2016, 2020)).lump_sum == pytest.approx(4 * 0.975)
    assert earned(law, served(2020, 2060)).lump_sum == pytest.approx(36 * (0.975 + 0.0065 * 31))
    both = 10 * (1.5 + 0.15) * OLD_PAY + 10 * (0.975 + 0.0065 * 15)
    assert earned(law, served(2000, 2020)).lump_sum == pytest.approx(both)
    assert earned(LAW, served(2020, 2024)).lump_sum == pytest.approx(4 * 12 * 0.09)


def test_commutation_gives_up_years_evenly():
    career = served(1985, 2015)
    old, new = benefits.commuted_shares(LAW, career, 20)
    assert (old, new) == pytest.approx((25 * 2 / 3 * 0.025 / 0.6, 2 / 3))
    months = 25 / 30 * 10 * 1.6 * OLD_PAY + 5 / 30 * 10 * 1.04
    assert earned(LAW, career, years_kept=20).commutation == pytest.approx(months)


@pytest.mark.parametrize(
    ("years", "months"),
    [
        (0.9, 0),
        (1, 0.065),
        (4, 0.26),
        (5, 1.1375),
        (10, 2.925),
        (15, 4.875),
        (19, 6.175),
        (20, 7.8),
        (36, 12.87),
    ],
)
def test_the_allowance(years, months):
    assert earned(LAW, served(2020, 2020 + years)).allowance == pytest.approx(months)


@pytest.mark.parametrize(
    ("pay_date", "end", "expected"),
    [("reform", 2017, (26, 23, 19, 18)), ("leaving", 2017, (26, 23, 26, 25)), ("reform", 2000, (9, 0, 9, 9))],
)
def test_which_years_each_pay_measure_covers(pay_date, end, expected):
    years = np.arange(1990, 2030)
    law = LAW.model_copy(update={"old_formula": LAW.old_formula.model_copy(update={"pay_date": pay_date})})

    def mean_income(first, last):
        return pay.year_weights(years, first, last) @ (years - 1990.0)

    assert pay.pay_measures(law, served(1990, end), end - 1991, mean_income)[:4] == pytest.approx(expected)


def test_the_all_member_average_is_of_the_three_years_before_leaving_in_that_years_prices():
    income, real_pay = {2027: 1.0, 2028: 2.0, 2029: 4.0}, {2027: 0.7, 2028: 0.8, 2029: 0.9, 2030: 1.2}
    average = pay.all_member_average(LAW, 2030, income.__getitem__, real_pay.__getitem__)
    assert average == pytest.approx((0.7 + 1.6 + 3.6) / 3 / 1.2)
