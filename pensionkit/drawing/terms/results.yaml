# Columns of a projection that only the workbook's sheet of yearly results shows.
deaths_in_service: {en: Deaths in service, ko: 재직 중 사망자, format: people}
new_retired: {en: New retirement pensioners, ko: 신규 퇴직연금 수급자, format: people}
new_survivors: {en: New survivors, ko: 신규 유족연금 수급자, format: people}
state_contributions: {en: State's contributions, ko: 국가·지방자치단체 부담금, format: money}
employer_contributions: {en: Other employers' contributions, ko: 법인부담금, format: money}
other_contributions: {en: Back payments and repayments, ko: 소급 납부액·반납금, format: money}
unvested_lump_sums: {en: "Lump sums, short service", ko: 퇴직일시금, format: money}
pension_lump_sums: {en: Lump sums in place of a pension, ko: 퇴직연금일시금, format: money}
commutation_lump_sums: {en: Commutation lump sums, ko: 공제일시금, format: money}
survivor_lump_sums: {en: Survivors' lump sums, ko: 유족일시금, format: money}
survivor_supplements: {en: Survivors' supplements, ko: 유족연금 부가금, format: money}
outgo_earlier_leavers: {en: Outgo to <earlier_leavers>, ko: <earlier_leavers>에 대한 지출, format: money}
paygo_rate: {en: Pay-as-you-go rate, ko: 부과방식비용률(급여 기준), format: percent}
account_contributions: {en: Paid into accounts, ko: 개인계정 납입액, format: money}
account_benefits: {en: Paid out of accounts, ko: 개인계정 급여, format: money}
account_balances: {en: Accounts and annuity reserves, ko: 개인계정 잔액·준비금, format: money}
account_fund: {en: The accounts' fund, ko: 개인계정 적립기금, format: money}
transition_cost: {en: Transition cost, ko: 전환비용, format: money}
a_value: {en: A value, ko: A값, format: won}
new_pension: {en: Mean new pension, ko: 신규 수급자 평균 연금액, format: won}
fund_to_gdp: {en: Fund to GDP, ko: GDP 대비 적립기금, format: percent}
members_workplace: {en: Workplace members, ko: 사업장가입자, format: thousand}
members_voluntary: {en: Voluntary members, ko: 임의·임의계속가입자, format: thousand}
pensioners_old_age_65_over: {en: Old-age pensioners aged 65 and over, ko: 65세 이상 노령연금 수급자, format: thousand}
withheld: {en: Withheld by the earnings test, ko: 소득활동에 따른 감액, format: money}
members_regional: {en: Regional members, ko: 지역가입자, format: thousand}
state_transfer: {en: State transfer, ko: 국고 지원, format: money}
