# The National Pension Act as amended for 1999, as KIHASA's report of that year sets it out.
format: 1
law:
  first_year: 1988
  entry_age: 18
  exit_age: 60
  contribution_rate: {1988: 0.03, 1993: 0.06, 1998: 0.09}
  member_share: 0.5
  # The report moves each July's rise to the next January: 3% to 2000, 9% from 2006.
  regional_relief: {1988: 0, 1993: 0.03, 1998: 0.06, 2001: 0.05, 2002: 0.04, 2003: 0.03, 2004: 0.02, 2005: 0.01, 2006: 0}
  # The report has no earlier sums, so they are scaled back with wages.
  amounts: {year: 1999, average_income: 1270000, floor: 220000, ceiling: 3600000, earlier: null}
  averaging_years: 1
  replacement_rate: {1988: 0.7, 1999: 0.6}
  own_income_weight: {1988: 0.75, 1999: 1}
  full_career: 40
  basic_service: 20
  minimum_service: 10
  final_years: 5
  start_age: {1952: 60, 1953: 61, 1957: 62, 1961: 63, 1965: 64, 1969: 65}
  early: {years: 5, rate: 0.05}
  survivor_share: {0: 0.4, 10: 0.5, 20: 0.6}
  disability_share: [1, 0.8, 0.6]
  indexation: {price_weight: 1, wage_weight: 0, lag: 0}
sources:
  law:
    tag: statute
    note:
      en: "National Pension Act of 1999, from KIHASA (1999), chapter II and Tables IV-6 and IV-7"
      ko: "1999년 국민연금법. 한국보건사회연구원(1999) 제II장과 표 IV-6, IV-7"
  law.member_share: &as_today
    tag: assumed
    note:
      en: "As in today's Act"
      ko: "현행법과 같다고 가정"
  law.final_years: *as_today
  law.amounts.average_income:
    tag: published
    note:
      en: "KIHASA (1999), chapter V"
      ko: "한국보건사회연구원(1999) 제V장"
  law.indexation:
    tag: published
    note:
      en: "KIHASA (1999), appendix: pensions follow the same year's prices"
      ko: "한국보건사회연구원(1999) 부록. 연금액은 당해 연도 물가에 연동"
