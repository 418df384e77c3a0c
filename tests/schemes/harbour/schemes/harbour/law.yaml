# A made-up law.
format: 1

law:
  contribution_rate: {1975: 0.06, 2013.5: 0.07, 2020: 0.08}
  employer_match: 1
  income_cap: 1.8
  service_cap: 35
  vesting_years: 15
  start_age: {1975: 60}
  early: {years: 3, reduction: 0.06}
  old_formula:
    until: 2000
    replacement: {linear: {0: 0, 35: 0.7}}
    averaging_years: 1
    pay_ratio: 1
  accrual_rate: 0.016
  lump_sum:
    threshold: 5
    old: {short_service: 1, base: 1, step: 0}
    new: {short_service: 1, base: 1, step: 0}
    at_least_contributions: true
  allowance:
    old: {0: 0, 5: 0.2}
    new: {0: 0, 5: 0.2}
    longest_service: 35
  survivor_rate: {1975: 0.6}
  indexation: {price_weight: 1, wage_weight: 0, lag: 1}

sources:
  law: {tag: statute, note: {en: "Harbour Workers' Pension Act, Arts 10 to 24", ko: "항만근로자연금법 제10조~제24조"}}
