baseline: {en: Current law, ko: 현행}
lever: {en: Lever, ko: 조정 수단}
target: {en: Target, ko: 재정목표}
contribution_rate: {en: Contribution rate, ko: <contribution_rate>, format: percent}
accrual_rate: {en: Accrual for a year of service, ko: 1년당 지급률, format: "percent:2"}
start_age: {en: <start_age>, ko: <start_age>, format: age}
alpha: {en: Indexation α, ko: 연금액 조정계수 α, format: "number:1"}
current_law: {en: Current law, ko: 현행}
subsidy_value: {en: Present value of <subsidy>, ko: <subsidy>의 현재가치, format: money}
needed: {en: Needed, ko: 필요 수준}
start_year: {en: First year, ko: 시행연도, format: year}
cost_of_a_year: {en: Added by each year's delay, ko: 1년 지연당 상승폭, format: "+points:2"}
first_deficit_year: {en: First deficit, ko: 수지적자, format: year}
depletion_year: {en: Depletion, ko: 기금 소진, format: year}
final_fund_ratio: {en: Final fund to outgo, ko: 지출 대비 최종 기금, format: times}
final_reserve_ratio: {en: Final fund ratio, ko: 최종 적립배율, format: times}
peak_subsidy_to_gdp: {en: Peak <subsidy> to GDP, ko: GDP 대비 최대 <subsidy>, format: "percent:2"}
measure: {en: Item, ko: 항목}
share_of_payroll: {en: Share of <payroll>, ko: <payroll> 대비, format: percent}
opening_fund: {en: Opening fund, ko: 기초 적립기금}
income_rate: {en: Contribution income, ko: <income>}
cost_rate: {en: Outgo, ko: 지출}
closing_fund: {en: Fund to be left at the end, ko: 기말 목표 적립기금}
actuarial_balance: {en: Actuarial balance, ko: 보험수리적 수지}
balance_to_gdp: {en: "Actuarial balance, as a share of GDP", ko: 보험수리적 수지(GDP 대비), format: "percent:2"}
rise: {en: Added by the delay, ko: 지연에 따른 상승폭, format: +points}
early_burden: {en: "Government burden to GDP, early", ko: GDP 대비 총재정부담(초기), format: "percent:2"}
final_burden: {en: "Government burden to GDP, last year", ko: GDP 대비 총재정부담(최종 연도), format: "percent:2"}
level_premium: {en: Level premium, ko: 평준<contribution_rate>}
transfer: {en: State transfer to GDP, ko: GDP 대비 국고 지원, format: "percent:2"}
