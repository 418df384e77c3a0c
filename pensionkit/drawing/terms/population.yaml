# The population chapter.
population: {en: Population, ko: 총인구, format: thousand}
aged_0_14: {en: Aged 0–14, ko: 0~14세, format: thousand}
aged_15_64: {en: Aged 15–64, ko: 15~64세, format: thousand}
aged_65_over: {en: Aged 65 and over, ko: 65세 이상, format: thousand}
youth_dependency: {en: Youth dependency, ko: 유소년부양비, format: percent}
old_age_dependency: {en: Old-age dependency, ko: 노년부양비, format: percent}
total_dependency: {en: Total dependency, ko: 총부양비, format: percent}
births: {en: Births, ko: 출생아, format: thousand}
deaths: {en: Deaths, ko: 사망자, format: thousand}
migration: {en: Net migration, ko: 국제순이동, format: thousand}
fertility: {en: Total fertility rate, ko: 합계출산율, format: "number:2"}
life_expectancy_men: {en: "Men at birth", ko: 남자 기대수명, format: "years:1"}
life_expectancy_women: {en: "Women at birth", ko: 여자 기대수명, format: "years:1"}
life_expectancy_65_men: {en: "Men at 65", ko: 남자 65세 기대여명, format: "years:1"}
life_expectancy_65_women: {en: "Women at 65", ko: 여자 65세 기대여명, format: "years:1"}
