# 사립학교교직원연금공단: datasets 15065054 and 15045820 and the pensioners by age on data.go.kr, with the series in
# schemes/tp/outcomes.yaml. Retired pensioners include linked ones.
format: 1
source: TP statistics
tables:
  - table: later people
    title: {en: Members and pensioners from 2022, ko: 2022년 이후의 재직자와 수급자}
    figures:
      2022: {members: 333231}
      2023: {retired: 101698, leavers: 33282}
      2025: {retired: 114733, survivors: 13139, mean_pension: 3240000, retired_women: 25.6,
             retired_from_61: 95.2, retired_from_66: 72.1, retired_from_71: 40.6, retired_from_81: 11.0}
    computed: history.by_past_year
    role: fitted
    scale: 1%
    columns:
      leavers: {scale: 5%}
      survivors: {scale: 4%}
      mean_pension: {scale: 2%}
      retired_women: {unit: 0.01, scale: 1}
      retired_from_61: {unit: 0.01, scale: 2}
      retired_from_66: {unit: 0.01, scale: 2}
      retired_from_71: {unit: 0.01, scale: 2}
      retired_from_81: {unit: 0.01, scale: 1.5}

  - table: later finances
    title: {en: Benefits in 2023, ko: 2023년의 급여}
    figures:
      2023: {benefits: 4.3624}
    computed: history.by_past_year
    role: fitted
    unit: 1.0e+12
    scale: 2%
