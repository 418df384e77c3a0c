# The table of reform options.
option: {en: Option, ko: 대안}
peak_paygo_rate: {en: Peak pay-as-you-go rate, ko: 최고 부과방식비용률, format: percent}
peak_paygo_year: {en: Year of the peak, ko: 최고 연도, format: year}
state_cost: {en: State's cost, ko: 국가 부담, format: money}
state_cost_to_gdp: {en: State's cost to GDP, ko: GDP 대비 국가 부담, format: "percent:2"}
accrued_debt: {en: Debt accrued to date, ko: 발생기준 연금부채, format: money}
open_70y_benefits: {en: Benefits of the next 70 years, ko: 향후 70년 급여 현가, format: money}
open_70y_unfunded: {en: Funding gap of the next 70 years, ko: 향후 70년 부족 재원 현가, format: money}
older_benefit_ratio: {en: Older cohort's benefit ratio, ko: 장년 세대의 수익비, format: ratio}
younger_benefit_ratio: {en: Younger cohort's benefit ratio, ko: 청년 세대의 수익비, format: ratio}
younger_replacement_rate: {en: Younger cohort's replacement rate, ko: 청년 세대의 소득대체율, format: percent}
younger_benefits_to_pay: {en: Younger cohort's lifetime benefits to lifetime pay, ko: 청년 세대의 생애소득 대비 생애급여, format: percent}
older_birth_year: {en: Older cohort's year of birth, ko: 장년 세대의 출생연도, format: year}
younger_birth_year: {en: Younger cohort's year of birth, ko: 청년 세대의 출생연도, format: year}
