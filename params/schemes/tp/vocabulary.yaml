# The words of the Pension for Private School Teachers and Staff Act (사립학교교직원 연금법).
format: 1
words:
  scheme: {en: Teachers' Pension, ko: 사학연금}
  act: {en: Pension for Private School Teachers and Staff Act, ko: 사립학교교직원 연금법}
  member: {en: member, ko: 재직자}
  members: {en: members, ko: 재직자}
  entrants: {en: recruits, ko: 신규 임용자}
  entry: {en: appointment, ko: 임용}
  entry_year: {en: year of appointment, ko: 임용연도}
  service: {en: service, ko: 재직기간}
  leavers: {en: leavers, ko: 퇴직자}
  earlier_leavers: {en: existing retirees, ko: 기존 퇴직자}
  employer: {en: school and state, ko: 학교법인·국가}
  pay: {en: pay, ko: 보수}
  payroll: {en: payroll, ko: 보수총액}
  contributions: {en: contributions, ko: 부담금}
  own_contributions: {en: member's contributions, ko: 개인부담금}
  employer_contributions: {en: school's and state's contributions, ko: 법인·국가부담금}
  contribution_rate: {en: contribution rate, ko: 부담률}
  own_rate: {en: member's contribution rate, ko: 개인부담률}
  income: {en: contribution income, ko: 부담금 수입}
  subsidy: {en: shortfall, ko: 부족액}
  pension: {en: retirement pension, ko: 퇴직연금}
  early_pension: {en: early retirement pension, ko: 조기퇴직연금}
  disability_pension: {en: disability pension, ko: 장해연금}
  start_age: {en: pension age, ko: 지급개시연령}
  accrual_rate: {en: accrual rate, ko: 연금지급률}

labels:
  careers:
    teachers: {en: Teachers, ko: 교원}
    staff: {en: Staff, ko: 직원}
  data:
    teachers: {en: Teachers, ko: 교육직}
  inputs:
    choice.tp-2025: {en: Teachers' Pension (2025), ko: 사학연금(2025년)}
  reconciliation:
    printed.TP indexation 2019: {en: the Teachers' Pension's indexation study (2019), ko: 사학연금 연금액 조정방식 연구(2019)}
    printed.TP statistics: {en: Teachers' Pension statistics, ko: 사학연금 통계}
  valuation:
    teachers: {en: teachers, ko: 교육직}

avoid:
  ko:
    (?<!국민연금 )보험료|기여금|기여율: 부담금, 부담률
    (?<!국민연금 )가입(자|기간| ?연도| ?연령): 재직자, 재직기간, 임용연도, 임용연령
    소득총액: 보수총액
    사용자: 학교법인·국가
    장애연금: 장해연금
    노령: 퇴직
    수급개시연령: 지급개시연령
    보전금: 부족액
  en:
    "[Ss]ubsid(y|ies)": shortfall
    "[Oo]ld-age pension": retirement pension

references:
  - seen: 교직원 연금법|Teachers and Staff Act
    en: Pension for Private School Teachers and Staff Act (사립학교교직원 연금법), with its Enforcement Decree.
    ko: 「사립학교교직원 연금법」 및 같은 법 시행령.
  - seen: 2019 study|indexation study|사학연금공단\(2019\)|연금액 조정(방식)? 연구
    en: Teachers' Pension (2019), 부양률 증가를 반영한 연금액 조정방식의 개선. The year is inferred.
    ko: 사학연금공단(2019), 「부양률 증가를 반영한 연금액 조정방식의 개선」. 발행 연도는 추정.
  - seen: Lee \(?2020|이경아
    en: "Lee (2020): 이경아, 사학연금 연기연금제도의 적정 증액률 산출. The year is inferred."
    ko: 이경아(2020), 「사학연금 연기연금제도의 적정 증액률 산출」. 발행 연도는 추정.
