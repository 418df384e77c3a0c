# The words of the National Pension Act (국민연금법) and of its actuarial reviews.
words:
  scheme: {en: National Pension, ko: 국민연금}
  act: {en: National Pension Act, ko: 국민연금법}
  leavers: {en: former members, ko: 자격 상실자}
  pay: {en: income, ko: 소득}
  payroll: {en: covered income, ko: 보험료 부과대상 소득총액}
  early_pension: {en: early old-age pension, ko: 조기노령연금}
  accrual_rate: {en: replacement rate, ko: 소득대체율}

avoid:
  ko:
    보전금: 부족액
    기여금|부담금|기여율: 보험료, 보험료율
    재직(자|기간)|임용: 가입자, 가입기간, 가입
    보수총액: 보험료 부과대상 소득총액
    퇴직(자|연금|수당): 수급자, 노령연금
    장해연금: 장애연금
    연금지급률: 소득대체율
    지급개시연령: 수급개시연령
  en:
    "[Ss]ubsid(y|ies)": shortfall
    "[Rr]etirement (pension|allowance)": old-age pension
    "[Rr]ecruit|[Ll]eaver": entrant, pensioner
