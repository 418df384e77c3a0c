# The reconstruction as it stood at the end of 2022, for the out-of-sample test. It is fitted to the record up to
# then, so it restates every input of the shared file that the fifth review's projection or a later figure has set.
format: 1
extends:
  - schemes/nps/law.yaml
  - assumptions/economy-2025.yaml
  - assumptions/nps.yaml
  - assumptions/population-2025.yaml
scheme: nps
engine: national
title: {en: "National Pension: fitted to the record up to 2022", ko: "국민연금: 2022년까지의 실적으로 보정"}
valuation_year: 2022
horizon: 2026
price_year: 2022
published: nps-2022/

economy:
  fund_return: 0.049
  gdp: 2162000000000000
fund: {opening: 890500000000000}
administration: {amount: 790000000000}
population:
  opening: {file: ../data/population-2022.csv}
membership:
  participation:
    linear: {1988: 0.2, 1994: 0.22, 1995: 0.29, 1998: 0.27, 1999: 0.6, 2002: 0.585, 2007: 0.617, 2015: 0.693, 2022: 0.742}
  groups:
    workplace: {collection: 0.9612}
    voluntary: {back_payments: 1.03, income_level: 0.6744}
  refunded: {M: {1988: 0.2098, 1999: 0}, F: {1988: 0.9, 1999: 0}}
  persistence: 0.403
  top_up: 0.4313
disability: {ending: 0}
survivors:
  own_pension:
    F: {linear: {2022: 0.2, 2060: 0.7}}
earnings: {level: 1.35, expected_rise: 0.04}
pensioners:
  old_age: {count: 5300000, mean: 505000}
  disability: {count: 70000, mean: 524000}
  survivors: {count: 940000, mean: 265000}

calibration:
  membership.groups.workplace.collection: {low: 0.9, high: 1, start: 0.986}
  membership.groups.voluntary.income_level: {low: 0.3, high: 0.9, start: 0.55}
  membership.refunded.M.1988: {low: 0, high: 0.6, start: 0.25}
  membership.refunded.F.1988: {low: 0, high: 0.9, start: 0.5}
  membership.persistence: {low: 0.05, high: 0.7, start: 0.3}
  membership.top_up: {low: 0, high: 0.5, start: 0.2}
  earnings.level: {low: 1, high: 1.7, start: 1.3}
