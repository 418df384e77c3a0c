# The sums that were announced for each year, in won a month. A basis reads the years before its law.amounts.year.
format: 1
law:
  amounts:
    earlier:
      # For pensions that start in the year. It also revalues the incomes of the year before.
      average_income: {
        1989: 374485, 1990: 423569, 1991: 486449, 1992: 581837, 1993: 670540, 1994: 757338, 1995: 859838,
        1996: 931293, 1997: 1015544, 1998: 1123185, 1999: 1260611, 2000: 1290803, 2001: 1271595, 2002: 1294723,
        2003: 1320105, 2004: 1412428, 2005: 1497798, 2006: 1566567, 2007: 1618914, 2008: 1676837, 2009: 1750959,
        2010: 1791955, 2011: 1824109, 2012: 1891771, 2013: 1935977, 2014: 1981975, 2015: 2044756, 2016: 2105482,
        2017: 2176483, 2018: 2270516, 2019: 2356670, 2020: 2438679, 2021: 2539734, 2022: 2681724, 2023: 2861091,
        2024: 2989237, 2025: 3089062, 2026: 3193511}
      # The limits change each July (in 1995, in April). A year takes those in force in June.
      floor: {
        1988: 70000, 1995: 220000, 2011: 230000, 2013: 240000, 2014: 250000, 2015: 260000, 2016: 270000,
        2017: 280000, 2018: 290000, 2019: 300000, 2020: 310000, 2021: 320000, 2022: 330000, 2023: 350000,
        2024: 370000, 2025: 390000, 2026: 400000}
      ceiling: {
        1988: 2000000, 1995: 3600000, 2011: 3680000, 2012: 3750000, 2013: 3890000, 2014: 3980000, 2015: 4080000,
        2016: 4210000, 2017: 4340000, 2018: 4490000, 2019: 4680000, 2020: 4860000, 2021: 5030000, 2022: 5240000,
        2023: 5530000, 2024: 5900000, 2025: 6170000, 2026: 6370000}
sources:
  law.amounts.earlier:
    tag: published
    note:
      en: "Limits under the National Pension Act's Enforcement Decree, Art. 5, from secondary copies of the notices; those for 2022 are derived from the rise of the A value"
      ko: "국민연금법 시행령 제5조에 따른 상·하한액. 고시의 2차 자료이며 2022년 값은 A값 상승률로 계산"
  law.amounts.earlier.average_income:
    tag: published
    note:
      en: "National Pension Act, Art. 51(1); to 2021 from the ministry's release of 22 January 2021, then from secondary copies"
      ko: "국민연금법 제51조제1항. 2021년까지는 보건복지부 보도참고자료(2021년 1월 22일), 이후는 2차 자료"
  law.amounts.earlier.average_income.2022: &unconfirmed
    tag: assumed
    note:
      en: "Not checked against the notice; it agrees with that July's rise of the ceiling"
      ko: "고시와 대조하지 않음. 그해 7월의 상한액 인상률과는 일치"
  law.amounts.earlier.average_income.2024: *unconfirmed
