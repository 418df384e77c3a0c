format: 1
coverage: {en: It covers the pilots and dockers of every port., ko: 적용 대상은 모든 항만의 도선직과 하역직이다.}
financing: {en: Workers and the port authority pay equal shares., ko: 근로자와 항만공사가 같은 비율로 부담한다.}
history:
  1975: {en: The scheme begins., ko: 제도 시행}
  2013: {en: Contributions rise to 7% in July., ko: 7월부터 보험료율 7%로 인상}
history_source: {en: Harbour Workers' Pension Act, ko: 항만근로자연금법}
