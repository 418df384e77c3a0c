# Government Employees Pension Service (data.go.kr; 2023 보건복지통계연보, table 5-1-1) and KDI 2016, Table 3-14, with the
# series in schemes/geps/outcomes.yaml. All were read in secondary copies.
format: 1
source: GEPS statistics
tables:
  - table: members
    title: {en: Members to 2022, ko: 2022년까지의 재직자}
    # Not before 2014: the reconstruction does not know the lower retirement ages that applied until then.
    figures:
      2014: {members: 1081147, teachers: 33.5}
      2016: {members: 1107972}
      2017: {members: 1120458}
      2019: {members: 1195051}
      2021: {members: 1261421, teachers: 30.0}
      2022: {women: 48.7, mean_service: 15.7, leavers: 50479, lump_sum_takers: 15815}
    computed: history.by_past_year
    role: fitted
    scale: 0.7%
    columns:
      teachers: {unit: 0.01, scale: 0.7}
      women: {unit: 0.01, scale: 0.5}
      mean_service: {scale: 0.5, reason: {en: Mean service is taken from bands., ko: 평균 재직기간은 구간 자료에서 구하였다.}}
      leavers: {scale: 3%}
      lump_sum_takers: {scale: 10%}

  - table: pensioners
    title: {en: Pensioners to 2022, ko: 2022년까지의 수급자}
    figures:
      2014: {retired: 346781, survivors: 45320, retired_from_61: 70.7, retired_from_71: 26.0, retired_from_81: 3.4}
      2017: {retired: 419968, deferred_vested: 14724}
      2022: {retired: 546010, survivors: 78498, retired_women: 22.5}
    computed: history.by_past_year
    role: fitted
    scale: 1%
    columns:
      survivors: {scale: 3%}
      deferred_vested: {scale: 15%}
      retired_women: {unit: 0.01, scale: 1}
      retired_from_61: {unit: 0.01, scale: 5}
      retired_from_71: {unit: 0.01, scale: 3}
      retired_from_81: {unit: 0.01, scale: 1}

  - table: finances
    title: {en: Income and outgo to 2022, ko: 2022년까지의 수입과 지출}
    figures:
      2019: {income: 12.2513, outgo: 14.5318}
      2020: {income: 13.0013, outgo: 15.5488}
      2021: {income: 13.3171, outgo: 16.6361}
      2022: {income: 13.6676, outgo: 18.1078}
    computed: history.by_past_year
    role: fitted
    unit: 1.0e+12
    scale: 2%
