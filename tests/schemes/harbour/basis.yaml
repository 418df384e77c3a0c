# A made-up scheme, from YAML alone.
format: 1
extends:
  - schemes/harbour/law.yaml
  - assumptions/economy-2025.yaml
  - assumptions/mortality-2025.yaml
  - assumptions/careers-history.yaml
  - assumptions/risk.yaml
scheme: harbour
engine: occupational
title: {en: "Harbour Workers' Pension: valuation at the end of 2025", ko: "항만근로자연금 재정추계(2025년 말 기준)"}
valuation_year: 2025
horizon: 2050
price_year: 2025
chapters: [summary, scheme, baseline, sensitivity, balance, risk, debt, accounting, reform, equity, adjustment, incentives, deferral]
reform: {title: {en: a higher contribution rate, ko: 보험료율 인상}, after: higher-rate, first_year: 2027}
risk: {report_paths: 20}

fund: {opening: 3.0e+12}
members:
  count: 40000
  head_count: 40000
  past_hires: 1500
  entry_age_spread: 3
  oldest_entrant: 45
  last_age: 62
  groups:
    pilots:
      entrants: 0.2
      women: 0.1
      entry_age: {M: 33, F: 33}
      pay: {M: 1.4, F: 1.4}
      retirement: {M: {0: 0, 62: 1}, F: {0: 0, 62: 1}}
      ageing_exits: {M: 0.02, F: 0.02}
      new_member_exits: 0.05
      state_share: 0
    dockers:
      entrants: 0.8
      women: 0.15
      entry_age: {M: 19.5, F: 21}
      pay: {M: 1, F: 1}
      retirement: {M: {0: 0, 60: 1}, F: {0: 0, 60: 1}}
      service_limit: {0: 0, 35: 1}
      ageing_exits: {M: 0.03, F: 0.03}
      new_member_exits: 0.1
      state_share: 0
exits: {background: 0.005, new_member_years: 3, ageing_age: 55, ageing_slope: 0.1, short_service_years: 15, short_service_factor: 0.5}
pay: {average: 4500000, slope: 0.03, final_slope: 0.01, flat_after: 33}
elections:
  pension: 0.95
  survivor_pension: 0.9
  succession: {M: 0.8, F: 0.4}
  spouse_age_gap: 3
pensioners:
  retired: {count: 16000, women: 0.1, amount: 4.3e+11, ages: {M: {60: 40, 70: 30, 80: 10, 95: 0}, F: {60: 40, 70: 30, 80: 10, 95: 0}}}
  survivors: {count: 3000, women: 0.95, amount: 4.5e+10, ages: {M: {60: 1, 90: 0}, F: {55: 10, 70: 30, 80: 30, 95: 0}}}

scenarios:
  higher-rate:
    title: {en: Higher contributions, ko: 보험료율 인상}
    kind: measure
    changes: [{key: law.contribution_rate, set: 0.1, from: 2027}]
  lower-indexation:
    title: {en: Dependency factor, ko: 부양비 반영}
    kind: adjustment
    changes: [{key: law.indexation.rule.sustainability, set: {alpha: 1, look_back: 5}}]
  wage-0.5:
    title: {en: Wage growth 0.5 point lower, ko: 임금상승률 0.5%p 하락}
    kind: sensitivity
    changes: [{key: economy.wage_growth, shift: -0.005, from: 2026}]
  wage+0.5:
    title: {en: Wage growth 0.5 point higher, ko: 임금상승률 0.5%p 상승}
    kind: sensitivity
    changes: [{key: economy.wage_growth, shift: 0.005, from: 2026}]
