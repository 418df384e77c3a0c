# The words of the Government Employees Pension Act (공무원연금법).
words:
  scheme: {en: Government Employees Pension, ko: 공무원연금}
  act: {en: Government Employees Pension Act, ko: 공무원연금법}
  member: {en: member, ko: 재직자}
  members: {en: members, ko: 재직자}
  entrants: {en: recruits, ko: 신규 임용자}
  entry: {en: appointment, ko: 임용}
  entry_year: {en: year of appointment, ko: 임용연도}
  service: {en: service, ko: 재직기간}
  leavers: {en: leavers, ko: 퇴직자}
  earlier_leavers: {en: existing retirees, ko: 기존 퇴직자}
  employer: {en: government, ko: 국가·지방자치단체}
  pay: {en: pay, ko: 보수}
  payroll: {en: payroll, ko: 보수총액}
  contributions: {en: contributions, ko: 기여금·부담금}
  own_contributions: {en: member's contributions, ko: 기여금}
  employer_contributions: {en: government's contributions, ko: 부담금}
  contribution_rate: {en: contribution rate, ko: 기여율·부담률}
  own_rate: {en: member's contribution rate, ko: 기여율}
  income: {en: contribution income, ko: 기여금·부담금 수입}
  subsidy: {en: subsidy, ko: 보전금}
  pension: {en: retirement pension, ko: 퇴직연금}
  early_pension: {en: early retirement pension, ko: 조기퇴직연금}
  disability_pension: {en: disability pension, ko: 장해연금}
  start_age: {en: pension age, ko: 지급개시연령}
  accrual_rate: {en: accrual rate, ko: 연금지급률}

avoid:
  ko:
    (?<!국민연금 )보험료: 기여금·부담금
    (?<!국민연금 )가입(자|기간| ?연도| ?연령): 재직자, 재직기간, 임용연도, 임용연령
    소득총액: 보수총액
    사용자: 국가·지방자치단체
    장애연금: 장해연금
    노령: 퇴직
    수급개시연령: 지급개시연령
  en:
    "[Oo]ld-age pension": retirement pension
