format: 1
words:
  scheme: {en: Harbour Workers' Pension, ko: 항만근로자연금}
  act: {en: Harbour Workers' Pension Act, ko: 항만근로자연금법}
  member: {en: worker, ko: 근로자}
  members: {en: workers, ko: 근로자}
  employer: {en: port authority, ko: 항만공사}
  subsidy: {en: port levy, ko: 항만분담금}
labels:
  common:
    pilots: {en: pilots, ko: 도선직}
    dockers: {en: dockers, ko: 하역직}
glossary:
  - term: {en: Port levy, ko: 항만분담금}
    en: What ships pay when <contributions> and the fund fall short.
    ko: <contributions>과(와) 기금이 부족할 때 선박이 부담하는 금액.
references:
  - seen: Harbour Workers' Pension Act|항만근로자연금법
    en: Harbour Workers' Pension Act, as amended to 2025.
    ko: 「항만근로자연금법」(2025년 개정).
