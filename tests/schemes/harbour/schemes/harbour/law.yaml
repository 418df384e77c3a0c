# A made-up law. It has no old formula, early pension or retirement allowance.
format: 1

law:
  contribution_rate: {1975: 0.06, 2013.5: 0.07, 2020: 0.08}
  employer_match: 1
  income_cap: 1.8
  service_cap: 35
  vesting_years: 14.5
  start_age: {1975: 0, 2013.5: 55}  # those hired before July 2013 draw on leaving
  accrual_rate: 0.016
  lump_sum:
    threshold: 5
    new: {short_service: 1, base: 1, step: 0}
    at_least_contributions: true
  survivor_rate: {1975: 0.7, 2013.5: 0.6}
  indexation: {price_weight: 1, wage_weight: 0, lag: 1}

sources:
  law: {tag: statute, note: {en: "Harbour Workers' Pension Act, Arts 10 to 24", ko: "항만근로자연금법 제10조~제24조"}}
