# The Ministry of Personnel Management's 2023 공무원총조사 as reported on 30 April 2024, and the series in
# schemes/geps/outcomes.yaml. All were read in secondary copies.
format: 1
source: GEPS statistics
tables:
  - table: later people
    title: {en: Members and pensioners from 2023, ko: 2023년 이후의 재직자와 수급자}
    figures:
      2022: {members: 1280994}
      2023: {leavers: 57163, mean_age: 42.2, members_under_30: 12.4, members_under_40: 41.1, members_under_50: 71.6}
      2024: {retired: 602861, survivors: 88892}
    computed: history.by_past_year
    role: fitted
    scale: 0.7%
    columns:
      leavers: {scale: 5%}
      survivors: {scale: 3%}
      mean_age: {scale: 0.5, reason: &survey {en: The ages are those of the 85% who answered a survey., ko: 연령은 응답률 85%인 조사의 결과이다.}}
      members_under_30: {unit: 0.01, scale: 1.5, reason: *survey}
      members_under_40: {unit: 0.01, scale: 1.5, reason: *survey}
      members_under_50: {unit: 0.01, scale: 1.5, reason: *survey}

  - table: later finances
    title: {en: Income and outgo in 2023, ko: 2023년의 수입과 지출}
    figures:
      2023: {income: 14.0062, outgo: 20.1476}
    computed: history.by_past_year
    role: fitted
    unit: 1.0e+12
    scale: 2%
