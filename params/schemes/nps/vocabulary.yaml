# The words of the National Pension Act (국민연금법) and of its actuarial reviews.
format: 1
words:
  scheme: {en: National Pension, ko: 국민연금}
  act: {en: National Pension Act, ko: 국민연금법}
  leavers: {en: former members, ko: 자격 상실자}
  pay: {en: income, ko: 소득}
  payroll: {en: covered income, ko: 보험료 부과대상 소득총액}
  early_pension: {en: early old-age pension, ko: 조기노령연금}
  accrual_rate: {en: replacement rate, ko: 소득대체율}

labels:
  careers:
    national: {en: National Pension, ko: 국민연금}
  inputs:
    choice.nps-2025: {en: National Pension (2025), ko: 국민연금(2025년)}
  reconciliation:
    printed.National Pension Service 2022: {en: National Pension Service (to 2022), ko: 국민연금공단(2022년까지)}
    printed.National Pension Service 2025: {en: National Pension Service (2025), ko: 국민연금공단(2025)}
    printed.national: {en: National Pension, ko: 국민연금}
  valuation:
    workplace: {en: workplace, ko: 사업장가입자}
    regional: {en: regional, ko: 지역가입자}
    voluntary: {en: voluntary, ko: 임의·임의계속가입자}
    urban: {en: urban, ko: 도시지역}
    rural: {en: rural, ko: 농어촌지역}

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

references:
  - seen: 국민연금법|National Pension Act
    en: National Pension Act (국민연금법), with its addenda.
    ko: 「국민연금법」 및 같은 법 부칙.
  - seen: fifth (actuarial )?review|제5차
    en: National Pension Actuarial Projection Committee (2023), results of the fifth actuarial review (제5차 재정추계 결과).
    ko: 국민연금 재정추계전문위원회(2023), 「제5차 재정추계 결과」.
