# The words for what every scheme has. A scheme's own file is laid over this one, which alone serves where
# several schemes are discussed. The term files write <word>; prose writes {{ term.word }}.
format: 1
words:
  scheme: {en: public pensions, ko: 공적연금}
  act: {en: pension acts, ko: 각 연금법}
  member: {en: member, ko: 가입자}
  members: {en: members, ko: 가입자}
  entrants: {en: entrants, ko: 신규 가입자}
  entry: {en: entry, ko: 가입}
  entry_year: {en: year of entry, ko: 가입연도}
  service: {en: service, ko: 가입기간}
  leavers: {en: leavers, ko: 탈퇴자}
  earlier_leavers: {en: existing pensioners, ko: 기존 수급자}
  employer: {en: employer, ko: 사용자}
  pay: {en: pay, ko: 소득}
  payroll: {en: payroll, ko: 보험료 부과대상 소득총액}
  contributions: {en: contributions, ko: 보험료}
  own_contributions: {en: member's contributions, ko: 본인 부담 보험료}
  employer_contributions: {en: employer's contributions, ko: 사용자 부담 보험료}
  contribution_rate: {en: contribution rate, ko: 보험료율}
  own_rate: {en: member's contribution rate, ko: 본인 보험료율}
  income: {en: contribution income, ko: 보험료 수입}
  subsidy: {en: shortfall, ko: 부족액}
  pension: {en: old-age pension, ko: 노령연금}
  early_pension: {en: early pension, ko: 조기연금}
  disability_pension: {en: disability pension, ko: 장애연금}
  start_age: {en: pension age, ko: 수급개시연령}
  accrual_rate: {en: accrual rate, ko: 연금지급률}

# What a report must not say, as a pattern, with what it says instead. These hold for every scheme.
avoid:
  ko:
    적합: 보정
    정상원가: 근무원가
    (?<!유족)부양률: 제도부양비
    증액률: 가산율
    근사치: 근삿값
    실질 할인율: 실질할인율
    부과방식 비용률|(?<!부과방식)(?<!부과방식 )비용률: 부과방식비용률
    적자 전환: 수지적자
    연금액 자동조정: 자동조정장치
    기준선 전망: 재정추계 결과
    거치퇴직연금|정상퇴직연금: 퇴직연금
    위험값|꼬리 평균: 상위 5% 경계값, 상위 5% 평균
    독신: 무배우
    원문 표: 출처 표
  en:
    \bOurs\b: This valuation
    \b[Bb]udget office: National Assembly Budget Office
    100 million won: billion won
