# The words of the Government Employees Pension Act (공무원연금법).
format: 1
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

labels:
  annual:
    printed.teachers_leavers: {en: Teachers who left, ko: 교원 퇴직자}
    printed.GEPS statistics: {en: GEPS statistics, ko: 공무원연금 통계}
  careers:
    teachers: {en: Teachers, ko: 교원}
  data:
    general: {en: General staff, ko: 일반직}
    teachers: {en: Teachers, ko: 교육직}
  inputs:
    choice.geps-2025: {en: Government Employees Pension (2025), ko: 공무원연금(2025년)}
  reconciliation:
    printed.teachers: {en: Teachers, ko: 교육직}
    printed.teachers M: {en: "Teachers, men", ko: 교육직 남자}
    printed.teachers F: {en: "Teachers, women", ko: 교육직 여자}
  valuation:
    general: {en: general, ko: 일반직}
    teachers: {en: teachers, ko: 교육직}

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

glossary:
  - term: {en: Subsidy, ko: 보전금}
    en: What the state and local governments pay when contributions do not cover the civil servants' benefits.
    ko: 공무원연금의 급여를 기여금·부담금으로 충당하지 못할 때 국가와 지방자치단체가 부담하는 금액.

references:
  - seen: 공무원연금법|Government Employees Pension Act
    en: Government Employees Pension Act (공무원연금법), with its addenda and Enforcement Decree.
    ko: 「공무원연금법」, 같은 법 부칙 및 시행령.
  - seen: Kim (and|&) Song|김주유
    en: "Kim and Song (2009): 김주유 and 송성주, 공무원연금제도에 대한 확률적 고찰. The year is inferred."
    ko: 김주유·송성주(2009), 「공무원연금제도에 대한 확률적 고찰」. 발행 연도는 추정.
