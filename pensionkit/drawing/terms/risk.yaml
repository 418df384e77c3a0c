estimate: {en: Estimate, ko: 추정치}
low: {en: "95% interval, from", ko: "95% 신뢰구간 하한"}
high: {en: "95% interval, to", ko: "95% 신뢰구간 상한"}
measure: {en: Measure, ko: 지표}
risk: {en: Risk, ko: 위험 요인}
deterministic: {en: Without shocks, ko: 기준선(충격 없음)}
exact_mean: {en: Exact mean, ko: 정확한 기댓값}
simulated_mean: {en: Simulated mean, ko: 모의실험 평균}
ruin_probability: {en: Probability of ruin, ko: 파산확률, format: percent}
depletion_probability: {en: Probability of depletion, ko: 기금 소진 확률, format: percent}
depletion_early: {en: "Depletion year, early", ko: 소진 연도(이른 경우), format: year}
depletion_median: {en: "Depletion year, median", ko: 소진 연도(중앙값), format: year}
depletion_late: {en: "Depletion year, late", ko: 소진 연도(늦은 경우), format: year}
subsidy_mean: {en: Mean <subsidy>, ko: <subsidy> 평균, format: money}
subsidy_at_risk: {en: <subsidy> at risk, ko: <subsidy> 상위 경계값, format: money}
subsidy_tail_mean: {en: "<subsidy>, tail mean", ko: 경계값을 넘는 <subsidy>의 평균, format: money}
subsidy_change: {en: Change in <subsidy>, ko: <subsidy> 변화, format: +money}
subsidy_change_low: {en: "Change, 95% from", ko: "변화의 95% 하한", format: +money}
subsidy_change_high: {en: "Change, 95% to", ko: "변화의 95% 상한", format: +money}
reserve: {en: Reserve needed, ko: 필요 준비금, format: money}
extra_rate: {en: Rate rise needed, ko: 필요 <contribution_rate> 인상폭, format: points}
final_fund: {en: "Final fund, mean", ko: 최종 기금 평균, format: money}
inflation: {en: Inflation, ko: 물가상승률, format: percent}
real_wage_growth: {en: Real wage growth, ko: 실질임금상승률}
real_return: {en: Real return, ko: 실질수익률}
mortality: {en: Mortality, ko: 사망률}
variance_share: {en: Share of variance, ko: 분산 비중}
interaction: {en: Interaction, ko: 상호작용}
volatility: {en: Yearly shock, ko: 연간 충격의 표준편차, format: "points:2"}
persistence: {en: Persistence, ko: 지속성, format: ratio}
mean_error: {en: Error of the mean, ko: 장기 평균의 표준오차, format: "points:2"}
fertility: {en: Fertility, ko: 합계출산율}
migration: {en: Net migration, ko: 국제순이동}
population: {en: Population, ko: 총인구}
ruin_probability_low: {en: "95%, from", ko: "95% 하한", format: percent}
ruin_probability_high: {en: "95%, to", ko: "95% 상한", format: percent}
years_outside: {en: Years outside the band, ko: 구간을 벗어난 햇수, format: count}
left_out.economy: {en: swings of the economy, ko: 경제 변수의 변동}
left_out.long_run_means: {en: error in the economy's long-run averages, ko: 경제 변수 장기 평균의 오차}
left_out.mortality: {en: error in the assumed death rates, ko: 사망률 가정의 오차}
left_out.population: {en: changes in births and migration, ko: 출산율과 국제이동의 변동}
left_out.head_count: {en: changes in the number of <members>, ko: <members> 규모의 변동}
left_out.behaviour: {en: changes in work and retirement, ko: 취업·은퇴 행태의 변화}
left_out.law: {en: future reforms, ko: 향후 제도 개편}
left_out.crises: {en: crises worse than those on record, ko: 과거 경험을 넘어서는 위기}
left_out.model: {en: error in the model itself, ko: 추계모형 자체의 오차}
contribution_rate: {en: Contribution rate, ko: <own_rate>, format: percent}
survivor_rate: {en: Survivor's rate, ko: 유족연금 지급률, format: percent}

entry_age: {en: Entry age, ko: <entry>연령, format: age}
benefit: {en: Benefit, ko: 급여}
retirement_pension: {en: Retirement pension, ko: 퇴직연금}
survivor_pension: {en: Survivor's pension, ko: 유족연금}
allowance: {en: Allowance, ko: 퇴직수당}
lump_sum: {en: Lump sum, ko: 일시금}
supplement: {en: Supplement, ko: 특별부가금}
contributions: {en: Contributions, ko: <contributions>}
benefits: {en: Benefits, ko: 급여 합계}
benefit_ratio: {en: Benefit ratio, ko: 수익비, format: ratio}
balancing_rate: {en: Balancing rate, ko: 수지균형 <contribution_rate>, format: percent}
annuity_value: {en: Value of the pension, ko: 연금의 기댓값}
break_even_months: {en: Months to break even, ko: 손익분기 개월 수, format: count}
probability: {en: Chance that the pension wins, ko: 연금이 유리할 확률, format: percent}
life_table: {en: National life table, ko: 국민 생명표}
basis_law: {en: Used in this valuation, ko: 추계에 사용한 모수}
likelihood: {en: Refit by likelihood, ko: 최대우도 재추정}
least_squares: {en: Refit by least squares, ko: 최소제곱 재추정}
