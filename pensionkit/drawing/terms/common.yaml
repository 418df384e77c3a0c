# Labels of columns and rows, and the format each takes in tables and figures unless a chapter gives another.
# In any term file, <word> is filled in from the scheme's vocabulary.yaml.
year: {en: Year, ko: 연도, format: year}
members: {en: <members>, ko: <members>, format: thousand}
pensioners: {en: Pensioners, ko: 수급자, format: thousand}
payroll: {en: <payroll>, ko: <payroll>, format: money}
income: {en: <income>, ko: <income>, format: money}
outgo: {en: Outgo, ko: 지출, format: money}
investment_income: {en: Investment income, ko: 투자수익, format: money}
balance: {en: Balance, ko: 수지차, format: money}
subsidy: {en: <subsidy>, ko: <subsidy>, format: money}
government_burden: {en: Government burden, ko: 총재정부담, format: money}
fund: {en: Fund, ko: 적립기금, format: money}
gdp: {en: GDP, ko: GDP, format: money}
price_index: {en: Price index, ko: 물가지수, format: ratio}
debt: {en: Debt, ko: 연금부채, format: money}
net_debt: {en: Net debt, ko: 순부채, format: money}
dependency_ratio: {en: Pensioners to <members>, ko: <members> 대비 수급자, format: percent}
system_dependency: {en: System dependency ratio, ko: 제도부양비, format: percent}
benefits_to_gdp: {en: Benefits to GDP, ko: GDP 대비 급여지출, format: percent}
last_time: {en: Last time, ko: 이전 추계}
this_time: {en: This valuation, ko: 이번 추계}
finance_ministry: {en: Ministry of Economy and Finance, ko: 기획재정부}
budget_office: {en: National Assembly Budget Office, ko: 국회예산정책처}
national_accounts: {en: National accounts, ko: 국가결산}
inflation: {en: Inflation, ko: 물가상승률, format: percent}
wage_growth: {en: Wage growth, ko: 임금상승률, format: percent}
fund_return: {en: Fund return, ko: 기금수익률, format: percent}
discount_rate: {en: Discount rate, ko: 할인율, format: percent}
gdp_growth: {en: GDP growth, ko: 경상성장률, format: percent}
age: {en: Age, ko: 연령, format: age}
service: {en: Years of service, ko: <service>}
sex: {en: Sex, ko: 성별}
M: {en: Men, ko: 남자}
F: {en: Women, ko: 여자}
total: {en: Total, ko: 합계}
scenario: {en: Scenario, ko: 시나리오}
baseline: {en: Baseline, ko: 기준선}
low: {en: Low, ko: 저위}
high: {en: High, ko: 고위}
statute: {en: Statute, ko: 법령}
published: {en: Published, ko: 공표치}
fitted: {en: Fitted, ko: 보정치}
assumed: {en: Assumed, ko: 가정치}
