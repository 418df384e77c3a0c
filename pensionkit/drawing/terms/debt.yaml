# The chapter on pension debt.
debt: {en: Accrued to date, ko: 발생기준 부채, format: money}
closed_group: {en: Closed group, ko: 폐쇄집단 기준 부채, format: money}
open_system: {en: Open system, ko: 개방집단 기준 부채, format: money}
net_debt: {en: Net of the fund, ko: 순부채, format: money}
gross_value: {en: Before the fund, ko: 기금 차감 전, format: money}
net_value: {en: Net of the fund, ko: 기금 차감 후, format: money}
benefits_value: {en: Value of benefits, ko: 급여 현가, format: money}
contributions_value: {en: Value of contributions, ko: <contributions> 현가, format: money}
of_gdp: {en: To GDP, ko: GDP 대비, format: percent}
net_of_gdp: {en: "Net, to GDP", ko: 차감 후 GDP 대비, format: percent}
debt_to_gdp: {en: Debt to GDP, ko: GDP 대비 부채, format: percent}
net_debt_to_gdp: {en: Net debt to GDP, ko: GDP 대비 순부채, format: percent}
funded_ratio: {en: Funded ratio, ko: 적립률, format: percent}
normal_cost_rate: {en: Normal cost rate, ko: 근무원가율, format: percent}
debt_change: {en: Change, ko: 변화율, format: +percent}
discount_shift: {en: Discount rate, ko: 할인율}
projected: {en: Projected, ko: 예측급여채무(PBO), format: money}
accumulated: {en: Accumulated, ko: 누적급여채무(ABO), format: money}
prorated: {en: Prorated, ko: 기간비례 방식, format: money}
members: {en: Members, ko: <members>, format: money}
deferred: {en: Deferred pensioners, ko: 수급 대기자, format: money}
old_age: {en: Retired, ko: <pension> 수급자, format: money}
disability: {en: Disability pensioners, ko: <disability_pension> 수급자, format: money}
survivors: {en: Survivors, ko: 유족연금 수급자, format: money}
opening_debt: {en: Opening debt, ko: 기초 부채, format: money}
interest: {en: Interest, ko: 이자원가, format: money}
normal_cost: {en: Normal cost, ko: 근무원가, format: money}
benefits_paid: {en: Benefits paid, ko: 급여 지급, format: money}
roll_forward_gap: {en: Unexplained, ko: 미설명 차이, format: money}
closing_debt: {en: Closing debt, ko: 기말 부채, format: money}
definition: {en: Definition, ko: 정의}
holder: {en: Holder, ko: 대상자}
shift_-2: {en: 2 points lower, ko: 2%p 하락}
shift_-1: {en: 1 point lower, ko: 1%p 하락}
shift_+1: {en: 1 point higher, ko: 1%p 상승}
shift_+2: {en: 2 points higher, ko: 2%p 상승}
at_fund_return: {en: The fund's return, ko: 기금수익률 적용}
