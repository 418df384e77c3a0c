# What the report says when it sets the shipped schemes side by side. Each of their descriptions extends this.
format: 1

notes:
  schemes_left_out:
    en: The Military Pension, Korea’s fourth public pension, is not covered.
    ko: 4대 공적연금 중 군인연금은 포함하지 않았다.
  schemes_compared:
    en: The two occupational schemes share one pension formula. The National Pension charges and counts pay only up to its ceiling.
    ko: 두 직역연금은 연금 산식이 같고, 국민연금은 상한까지의 소득만 반영한다.
  recruits: {en: new civil servants and teachers, ko: 신규 공무원·사학교직원}
