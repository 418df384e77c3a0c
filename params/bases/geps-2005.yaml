# 김주유·송성주, 공무원연금제도에 대한 확률적 고찰 (Kim and Song). The years after 2005 only count the run's 70.
format: 1
extends: [schemes/geps/law.yaml]
scheme: geps
engine: model_scheme
title:
  en: A model scheme of 10,000 civil servants under the law of 2005
  ko: 2005년 공무원연금법에 따른 1만 명 모형 제도
valuation_year: 2005
horizon: 2075
price_year: 2005
chapters: [expected-values, risk, reconciliation]
published: geps-2005

economy:
  inflation: 0.02
  wage_growth: 0.04
  fund_return: 0.06
  discount_rate: 0.06

law:
  early: {on_death: false}
  lump_sum: {at_least_contributions: false}
  supplements: {in_service: 1}

model:
  posts: 10000
  entry_age: {low: 20, mode: 30, high: 40, rounding: down}
  starting_pay: {low: 800000, mode: 1800000, high: 2800000, growth: 0}
  retirement_age: 60
  gompertz: {b: 0.0000233, c: 1.1031}
  run_in_years: 40
  conventions:
    extra_contribution_months: 11
    lump_sum_choice_capped: false
    value_compounding: nominal
    fund_compounding: nominal
    reserve_compounding: effective

risk:
  seed: 2009
  paths: 10000
  report_paths: 2000
  confidence: 0.95

scenarios:
  career-average:
    title: {en: Pension on career-average pay, ko: 전 기간 평균보수 기준 연금}
    changes: [{key: law.old_formula.averaging_years, set: 60}]
  career-average-20:
    title: {en: Career-average pay and 20% contributions, ko: 전 기간 평균보수와 기여율 20%}
    parent: career-average
    changes: [{key: law.contribution_rate, set: 0.1}]
  contribution-50:
    title: {en: Contributions of 50%, ko: 기여율 50%}
    changes: [{key: law.contribution_rate, set: 0.25}]
  no-survivor:
    title: {en: No survivor's pension, ko: 유족연금 폐지}
    changes: [{key: law.survivor_rate, scale: 0}]
  ceiling-50:
    title: {en: Pension ceiling of 50% of pay, ko: 연금 상한 50%}
    changes: [{key: law.old_formula.replacement, set: {linear: {0: 0, 20: 0.5}}}]
  no-survivor-ceiling-50:
    title: {en: No survivor's pension and a 50% ceiling, ko: 유족연금 폐지와 연금 상한 50%}
    parent: no-survivor
    include: [ceiling-50]
  pension-40-50:
    title: {en: Pension of 40% to 50% of pay, ko: 연금 지급률 40~50%}
    changes: [{key: law.old_formula.replacement, set: {linear: {0: 0, 20: 0.4, 25: 0.5}}}]
  return-7.7:
    title: {en: Fund return of 7.7%, ko: 기금수익률 7.7%}
    kind: sensitivity
    changes: [{key: economy.fund_return, set: 0.077}]

sources:
  law.early.on_death:
    tag: published
    note: {en: "Kim and Song pay survivors a share of the full pension", ko: "김주유·송성주(2009)는 감액하지 않은 연금을 기준으로 유족연금을 계산"}
  economy: {tag: published, note: {en: "Kim and Song, Table 7", ko: "김주유·송성주(2009), 표 7"}}
  law.lump_sum.at_least_contributions:
    tag: published
    note: {en: "Kim and Song, section 2.3.2, give the lump sum no floor", ko: "김주유·송성주(2009) 2.3.2절의 일시금에는 하한이 없음"}
  law.supplements.in_service:
    tag: fitted
    note:
      en: "Inferred from Kim and Song's Tables 4 and 5: the whole lump sum is paid beside a survivor's pension"
      ko: "김주유·송성주(2009) 표 4, 5에서 추론: 유족연금과 함께 일시금 전액을 지급"
  model: {tag: published, note: {en: "Kim and Song, sections 2 to 4", ko: "김주유·송성주(2009), 2~4절"}}
  model.entry_age.rounding:
    tag: fitted
    note: {en: "Inferred from Kim and Song's Table 8", ko: "김주유·송성주(2009) 표 8에서 추론"}
  model.starting_pay.growth:
    tag: fitted
    note:
      en: "Inferred from Kim and Song's Table 8: starting pay is the same in all 70 years"
      ko: "김주유·송성주(2009) 표 8에서 추론: 초봉이 70년 동안 오르지 않음"
  model.conventions:
    tag: fitted
    note:
      en: "Not stated by Kim and Song; inferred from their Tables 3, 4, 8 and 10"
      ko: "김주유·송성주(2009)가 밝히지 않은 계산 관행으로, 표 3, 4, 8, 10에서 추론"
  risk: {tag: published, note: {en: "Kim and Song, section 4", ko: "김주유·송성주(2009), 4절"}}
  risk.seed:
    tag: assumed
    note: {en: "Any seed will do; it is fixed so that a report can be repeated", ko: "보고서를 재현할 수 있도록 고정한 임의의 난수 시드"}
  risk.report_paths:
    tag: assumed
    note: {en: "Enough for a report that runs in seconds", ko: "보고서를 수 초 안에 작성할 수 있는 경로 수"}
