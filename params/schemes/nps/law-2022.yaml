# The National Pension Act as it stood at the end of 2022. "2007 Add." is the addenda of Act 8541.
format: 1
extends: [schemes/nps/amounts.yaml]
law:
  first_year: 1988
  entry_age: 18
  exit_age: 60
  contribution_rate: {1988: 0.03, 1993: 0.06, 1998: 0.09}
  member_share: 0.5
  # Regional rates rose each July from 2000 to 2005, so these are the calendar years' averages.
  regional_relief: {
    1988: 0, 1993: 0.03, 1998: 0.06, 2000: 0.055, 2001: 0.045, 2002: 0.035, 2003: 0.025, 2004: 0.015,
    2005: 0.005, 2006: 0}
  amounts: {year: 2023, average_income: 2861091, floor: 350000, ceiling: 5530000, spouse_supplement: 283380}
  averaging_years: 3
  # The Act's constant is three times this rate: 1.5 is 50%.
  replacement_rate: {
    1988: 0.7, 1999: 0.6, 2008: 0.5, 2009: 0.495, 2010: 0.49, 2011: 0.485, 2012: 0.48,
    2013: 0.475, 2014: 0.47, 2015: 0.465, 2016: 0.46, 2017: 0.455, 2018: 0.45, 2019: 0.445,
    2020: 0.44, 2021: 0.435, 2022: 0.43, 2023: 0.425, 2024: 0.42, 2025: 0.415, 2026: 0.41,
    2027: 0.405, 2028: 0.4}
  own_income_weight: {1988: 0.75, 1999: 1}
  full_career: 40
  basic_service: 20
  minimum_service: 10
  special_pension: {born_by: 1949, minimum_service: 5}
  final_years: 5
  start_age: {1952: 60, 1953: 61, 1957: 62, 1961: 63, 1965: 64, 1969: 65}
  early: {years: 5, rate: 0.06}
  deferred: {years: 5, rate: 0.072}
  earnings_test: {years: 5, band: 1000000, rates: [0.05, 0.1, 0.15, 0.2, 0.25], exempt_below: 0, largest_share: 0.5}
  survivor_share: {0: 0.4, 10: 0.5, 20: 0.6}
  concurrent_share: 0.3
  disability_share: [1, 0.8, 0.6]
  credits:
    first_child: 0
    second_child: {2007: 0, 2008: 1}
    later_child: {2007: 0, 2008: 1.5}
    child_income: 1
    military: {2007: 0, 2008: 0.5}
    military_income: 0.5
  indexation: {price_weight: 1, wage_weight: 0, lag: 1}
sources:
  law:
    tag: statute
    note:
      en: "National Pension Act, Arts 6, 51, 53, 61, 63 and 88"
      ko: "국민연금법 제6조, 제51조, 제53조, 제61조, 제63조, 제88조"
  law.contribution_rate:
    tag: statute
    note:
      en: "National Pension Act, Art. 88; 2007 Add. 3"
      ko: "국민연금법 제88조, 2007년 부칙 제3조"
  law.regional_relief:
    tag: statute
    note:
      en: "National Pension Act, 2007 Add. 12"
      ko: "국민연금법 2007년 부칙 제12조"
  law.amounts:
    tag: published
    note:
      en: "A value for 2023; floor and ceiling from July 2022; secondary copies of the ministry's notices"
      ko: "2023년 A값과 2022년 7월부터의 상·하한액. 보건복지부 고시의 2차 자료"
  law.amounts.spouse_supplement:
    tag: assumed
    note:
      en: "The 2023 amount under the National Pension Act, Art. 52, not checked against the notice"
      ko: "국민연금법 제52조에 따른 2023년 금액. 고시와 대조하지 않음"
  law.replacement_rate:
    tag: statute
    note:
      en: "National Pension Act, Art. 51; 2007 Add. 20; before 2008 from KIHASA (1999), chapter II"
      ko: "국민연금법 제51조, 2007년 부칙 제20조. 2008년 이전은 한국보건사회연구원(1999) 제II장"
  law.own_income_weight:
    tag: statute
    note:
      en: "National Pension Act, Art. 51; before 1999 from KIHASA (1999), chapter II"
      ko: "국민연금법 제51조. 1999년 이전은 한국보건사회연구원(1999) 제II장"
  law.start_age:
    tag: statute
    note:
      en: "National Pension Act, 2007 Add. 8"
      ko: "국민연금법 2007년 부칙 제8조"
  law.early:
    tag: statute
    note:
      en: "National Pension Act, Art. 63(2)"
      ko: "국민연금법 제63조제2항"
  law.deferred:
    tag: statute
    note:
      en: "National Pension Act, Art. 62"
      ko: "국민연금법 제62조"
  law.special_pension:
    tag: statute
    note:
      en: "National Pension Act, 2007 Add. 9: those aged 50 to 59 on 1 April 1999, and the older entrants of 1988 and 1995"
      ko: "국민연금법 2007년 부칙 제9조. 1999년 4월 1일 현재 50~59세인 사람과 1988년, 1995년의 고령 가입자"
  law.earnings_test:
    tag: statute
    note:
      en: "National Pension Act, Art. 63-2"
      ko: "국민연금법 제63조의2"
  law.survivor_share:
    tag: statute
    note:
      en: "National Pension Act, Art. 74"
      ko: "국민연금법 제74조"
  law.concurrent_share:
    tag: statute
    note:
      en: "National Pension Act, Art. 56(2)"
      ko: "국민연금법 제56조제2항"
  law.disability_share:
    tag: statute
    note:
      en: "National Pension Act, Art. 68"
      ko: "국민연금법 제68조"
  law.credits:
    tag: statute
    note:
      en: "National Pension Act, Arts 18, 19 and 51(1)"
      ko: "국민연금법 제18조, 제19조, 제51조제1항"
  law.indexation:
    tag: statute
    note:
      en: "National Pension Act, Art. 51(2) and (3)"
      ko: "국민연금법 제51조제2항, 제3항"
