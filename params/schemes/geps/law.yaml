# Government Employees Pension Act (공무원연금법), consolidated to 2026, with the rules it replaced.
# "Add." is the addenda of Act 15523 (2018), which restate the transitions of 2009 and 2015.
format: 1

law:
  contribution_rate:
    {1960: 0.023, 1969: 0.035, 1970: 0.055, 1996: 0.065, 1999: 0.075, 2001: 0.085, 2010: 0.063, 2011: 0.067,
     2012: 0.07, 2016: 0.08, 2017: 0.0825, 2018: 0.085, 2019: 0.0875, 2020: 0.09}
  employer_match: 1
  income_cap: {1960: 100, 2010: 1.8, 2016: 1.6}  # 100: no cap
  service_cap: {1962: 30, 1981: 33}
  cap_extension:
    from_year: 2016
    years: {0: 36, 15: 35, 17: 34, 21: 33}
  vesting_years: {1960: 20, 2016: 10}
  start_age:
    1960: 0  # twenty years served by 2000: no minimum age
    1981: {1960: 0, 2001: 50, 2003: 51, 2005: 52, 2007: 53, 2009: 54, 2011: 55, 2013: 56, 2015: 57, 2017: 58,
           2019: 59, 2021: 60}
    1996: {1996: 60, 2022: 61, 2024: 62, 2027: 63, 2030: 64, 2033: 65}
  start_by_service: {cohort: 1981, highest_age: 60, hired_before: 1996, from_year: 2001, years: 20}
  early: {years: 5, reduction: 0.05, on_death: true}
  old_formula:
    until: 2010
    replacement: {linear: {0: 0, 20: 0.5, 33: 0.76}}
    averaging_years: {1962: 1, 2001: 3}
    pay_ratio: 0.65
  accrual_rate:
    {2010: 0.019, 2016: 0.01878, 2017: 0.01856, 2018: 0.01834, 2019: 0.01812, 2020: 0.0179, 2021: 0.0178,
     2022: 0.0177, 2023: 0.0176, 2024: 0.0175, 2025: 0.0174, 2026: 0.01736, 2027: 0.01732, 2028: 0.01728,
     2029: 0.01724, 2030: 0.0172, 2031: 0.01716, 2032: 0.01712, 2033: 0.01708, 2034: 0.01704, 2035: 0.017}
  transition_factor:
    new_entrants:
      {0: 0.7725, 1: 0.7803, 2: 0.7835, 3: 0.7891, 4: 0.7956, 5: 0.8006, 6: 0.8072, 7: 0.8132, 8: 0.8175,
       9: 0.8245, 10: 0.8289, 11: 0.837, 12: 0.8462, 13: 0.8565, 14: 0.867, 15: 0.8789, 16: 0.89, 17: 0.9025,
       18: 0.9142, 19: 0.9252, 20: 0.9286, 21: 0.933, 22: 0.9381, 23: 0.9453, 24: 0.9533, 25: 0.9607,
       26: 0.9702, 27: 0.979, 28: 0.9899, 29: 1, 30: 1.0109, 31: 1.0223, 32: 1.0344}
    uplift: 0.008333
    uplift_years: 11
    long_service: 20
    long_service_factor: 0.8
    longest_service: 33
  redistribution:
    from_year: 2016
    accrual_rate: 0.01
    longest_service: 30
    factor:
      {0: 3, 0.3: 2.1667, 0.4: 1.75, 0.5: 1.5, 0.6: 1.3333, 0.7: 1.2143, 0.8: 1.125, 0.9: 1.0556, 1: 1,
       1.1: 0.9545, 1.2: 0.9167, 1.3: 0.8846, 1.4: 0.8571, 1.5: 0.8333, 1.6: 0.8125}
    averaging_years: 3
    ceiling_rate: 0.019
    ceiling_years: 33
  lump_sum:
    threshold: 5
    old: {short_service: 1.2, base: 1.5, step: 0.01}
    new: {short_service: {2010: 0.78, 2016: 0.975}, base: 0.975, step: 0.0065}
    at_least_contributions: true
    interest: 0.05
    income_cap: 100  # no cap
  allowance:
    old: {0: 0, 1: 0.1, 5: 0.35, 10: 0.45, 15: 0.5, 20: 0.6}
    new: {0: 0, 1: 0.065, 5: 0.2275, 10: 0.2925, 15: 0.325, 20: 0.39}
    longest_service: 33
  survivor_rate:
    1960: {1962: 0.5, 1988: 0.7, 2016: 0.6}
    2010: 0.6
  child_age: 19
  supplements: {in_service: 0.25, after_retirement: 0.25, years: 3}
  indexation:
    price_weight: {1962: 0, 2001: 1, 2016: 0, 2021: 1}
    wage_weight: {1962: 1, 2001: 0}
    lag: 1

sources:
  law.contribution_rate:
    tag: statute
    note: {en: "Government Employees Pension Act, Art. 67, Add. 28; earlier rates from KDI 2016, Tables 2-7 and 2-9", ko: "공무원연금법 제67조, 부칙 제28조. 과거 요율은 KDI(2016) 표 2-7, 2-9"}
  law.employer_match: {tag: statute, note: {en: "Government Employees Pension Act, Art. 71", ko: "공무원연금법 제71조"}}
  law.income_cap: {tag: statute, note: {en: "Government Employees Pension Act, Arts 30 and 67; KDI 2016, Table 2-9", ko: "공무원연금법 제30조·제67조, KDI(2016) 표 2-9"}}
  law.service_cap: {tag: statute, note: {en: "Earlier Government Employees Pension Acts, from KDI 2016, Table 2-9", ko: "종전 공무원연금법, KDI(2016) 표 2-9"}}
  law.cap_extension: {tag: statute, note: {en: "Government Employees Pension Act, Art. 43(4), Add. 24", ko: "공무원연금법 제43조제4항, 부칙 제24조"}}
  law.vesting_years: {tag: statute, note: {en: "Government Employees Pension Act, Art. 43(1), Add. 23", ko: "공무원연금법 제43조제1항, 부칙 제23조"}}
  law.start_age:
    tag: statute
    note:
      en: "Government Employees Pension Act, Art. 43(1), Add. 11 and 12. For those hired by 1995, Act 6328 as summarised in KDI 2016, Table 2-5"
      ko: "공무원연금법 제43조제1항, 부칙 제11조·제12조. 1995년 이전 임용자는 KDI(2016) 표 2-5가 요약한 법률 제6328호 부칙"
  law.start_by_service:
    tag: statute
    note:
      en: "Government Employees Pension Act, Add. 11(4) and Act 6328, Add. 10, read in its counterpart for private schools: Act 6330, Add. 8(1)-(3)"
      ko: "공무원연금법 부칙 제11조제4항, 법률 제6328호 부칙 제10조(같은 내용인 사립학교교직원 연금법 법률 제6330호 부칙 제8조제1항~제3항으로 확인)"
  law.early: {tag: statute, note: {en: "Government Employees Pension Act, Art. 43(2); on death, the proviso to Art. 55(1)", ko: "공무원연금법 제43조제2항. 사망한 경우는 제55조제1항 단서"}}
  law.old_formula: {tag: statute, note: {en: "Government Employees Pension Act, Add. 15(14); KDI 2016, Table 2-9", ko: "공무원연금법 부칙 제15조제14항, KDI(2016) 표 2-9"}}
  law.old_formula.pay_ratio:
    tag: assumed
    note:
      en: "The ratio at which the Government Employees Pension Act converted its lump sums and allowance in 2010 (Art. 43(5); Decree, Art. 58). The Act itself uses each member's own pay of 2009"
      ko: "2010년에 일시금과 퇴직수당의 지급률을 환산할 때 적용한 비율(공무원연금법 제43조제5항, 시행령 제58조). 법은 개인별 2009년 보수월액을 사용"
  law.accrual_rate: {tag: statute, note: {en: "Government Employees Pension Act, Art. 43(4), Add. 13 and 15(16)", ko: "공무원연금법 제43조제4항, 부칙 제13조·제15조제16항"}}
  law.transition_factor:
    tag: fitted
    note:
      en: "A formula fitted to an unofficial copy of the table in the Government Employees Pension Act's Decree 29181, Add. 10"
      ko: "공무원연금법 시행령(대통령령 제29181호) 부칙 제10조 이행률표의 비공식 사본에 맞춘 산식"
  law.transition_factor.new_entrants:
    tag: statute
    note: {en: "Government Employees Pension Act, Add. 8 and Decree 29181, Add. 10, read in secondary copies", ko: "공무원연금법 부칙 제8조, 대통령령 제29181호 부칙 제10조(2차 자료로 확인)"}
  law.redistribution:
    tag: statute
    note: {en: "Government Employees Pension Act, Art. 30(2), Add. 13(2) and (4); the factors read in a secondary copy", ko: "공무원연금법 제30조제2항, 부칙 제13조제2항·제4항(적용비율은 2차 자료로 확인)"}
  law.redistribution.ceiling_years:
    tag: statute
    note: {en: "Government Employees Pension Act, Add. 13(4), which refers to the earlier formula; its limit of 62.7% from KDI 2016, appendix table 16", ko: "공무원연금법 부칙 제13조제4항이 준용하는 종전 산식의 상한 62.7%(KDI(2016) 부표 16)"}
  law.lump_sum.interest:
    tag: statute
    note: {en: "Government Employees Pension Act, Arts 43(7) and 51(3); Civil Code, Art. 379. Read as simple interest, since the Decree says so where it compounds (Art. 42)", ko: "공무원연금법 제43조제7항·제51조제3항, 민법 제379조. 시행령 제42조가 복리인 경우를 따로 밝히므로 단리로 해석"}
  law.lump_sum.income_cap:
    tag: statute
    note: {en: "Government Employees Pension Act, Art. 30(1) and (2): only annuities are capped", ko: "공무원연금법 제30조제1항·제2항. 소득상한은 연금에만 적용"}
  law.child_age: {tag: statute, note: {en: "Government Employees Pension Act, Art. 57(1)4", ko: "공무원연금법 제57조제1항제4호"}}
  law.lump_sum: {tag: statute, note: {en: "Government Employees Pension Act, Arts 43(5)-(7) and 51; KDI 2016, appendix table 13", ko: "공무원연금법 제43조제5항~제7항·제51조, KDI(2016) 부표 13"}}
  law.allowance: {tag: statute, note: {en: "Government Employees Pension Act, Art. 62; KDI 2016, appendix table 15", ko: "공무원연금법 제62조, KDI(2016) 부표 15"}}
  law.survivor_rate: {tag: statute, note: {en: "Government Employees Pension Act, Art. 55, Add. 25; KDI 2016, Table 2-9", ko: "공무원연금법 제55조, 부칙 제25조, KDI(2016) 표 2-9"}}
  law.supplements: {tag: statute, note: {en: "Government Employees Pension Act, Art. 55; KDI 2016, appendix table 14", ko: "공무원연금법 제55조, KDI(2016) 부표 14"}}
  law.indexation:
    tag: statute
    note:
      en: "Government Employees Pension Act, Art. 35, Add. 10 (the freeze of 2016-20); the pay-linked top-ups of 2003-14 are left out"
      ko: "공무원연금법 제35조, 부칙 제10조(2016~2020년 동결). 2003~2014년의 정책조정은 제외"
