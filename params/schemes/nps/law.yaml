# The National Pension Act as amended up to October 2026. "2025 Add." is the addenda of Act 20903.
format: 1
extends: [schemes/nps/law-2022.yaml]
law:
  contribution_rate: {
    1988: 0.03, 1993: 0.06, 1998: 0.09, 2026: 0.095, 2027: 0.1, 2028: 0.105, 2029: 0.11,
    2030: 0.115, 2031: 0.12, 2032: 0.125, 2033: 0.13}
  amounts: {year: 2026, average_income: 3193511, floor: 400000, ceiling: 6370000, spouse_supplement: 306630}
  replacement_rate: {
    1988: 0.7, 1999: 0.6, 2008: 0.5, 2009: 0.495, 2010: 0.49, 2011: 0.485, 2012: 0.48,
    2013: 0.475, 2014: 0.47, 2015: 0.465, 2016: 0.46, 2017: 0.455, 2018: 0.45, 2019: 0.445,
    2020: 0.44, 2021: 0.435, 2022: 0.43, 2023: 0.425, 2024: 0.42, 2025: 0.415, 2026: 0.43}
  earnings_test:
    exempt_below: {2024: 0, 2025: 2000000}
  credits:
    first_child: {2025: 0, 2026: 1}
    second_child: {2007: 0, 2008: 1, 2027: 1.25}
    # From 2027 the whole term counts; 18 months is the army's.
    military: {2007: 0, 2008: 0.5, 2026: 1, 2027: 1.5}
sources:
  law.contribution_rate:
    tag: statute
    note:
      en: "National Pension Act, Art. 88; 2007 Add. 3; 2025 Add. 4"
      ko: "국민연금법 제88조, 2007년 부칙 제3조, 2025년 부칙 제4조"
  law.amounts:
    tag: published
    note:
      en: "A value and supplement for 2026; floor and ceiling to June 2026; secondary copies of the ministry's notices"
      ko: "2026년 A값과 부양가족연금액, 2026년 6월까지의 상·하한액. 보건복지부 고시의 2차 자료"
  law.amounts.spouse_supplement:
    tag: published
    note:
      en: "The 2026 amount under the National Pension Act, Art. 52, from a secondary copy"
      ko: "국민연금법 제52조에 따른 2026년 금액. 2차 자료"
  law.replacement_rate:
    tag: statute
    note:
      en: "National Pension Act, Art. 51; 2007 Add. 20; 2025 Add. 5(2)"
      ko: "국민연금법 제51조, 2007년 부칙 제20조, 2025년 부칙 제5조제2항"
  law.earnings_test.exempt_below:
    tag: statute
    note:
      en: "National Pension Act, Art. 63-2, as amended by Act 21203 of December 2025 for income from 2025"
      ko: "국민연금법 제63조의2(2025년 12월 법률 제21203호로 개정, 2025년 소득부터 적용)"
  law.credits:
    tag: statute
    note:
      en: "National Pension Act, Arts 18, 19 and 51(1), as amended in 2025 and by Act 22096 of October 2026"
      ko: "국민연금법 제18조, 제19조, 제51조제1항(2025년 개정 및 2026년 10월 법률 제22096호)"
  law.credits.military.2027:
    tag: statute
    note:
      en: "National Pension Act, Art. 18(1): the whole term, taken as the army's 18 months; other services last up to 21"
      ko: "국민연금법 제18조제1항에 따른 복무기간 전체. 육군의 18개월을 적용하였으며 다른 복무는 최장 21개월"
