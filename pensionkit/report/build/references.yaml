# A report's references are those of these works whose pattern, `seen`, is found in its text.
- seen: KDI(?!\W{0,2}2024|'s proposal)
  en: "KDI (2016): 이태석, 최용욱 and 김도형, 공적연금 재정추계모형 개발, Korea Development Institute, Research Monograph 2016-04."
  ko: "KDI(2016): 이태석·최용욱·김도형, 『공적연금 재정추계모형 개발』, 한국개발연구원 연구보고서 2016-04."
- seen: KIHASA|보건사회연구원
  en: "KIHASA (1999): 최병호 and 조준행, 公的年金의 負債·資産 推定에 관한 研究, Korea Institute for Health and Social Affairs, Research Report 99-06."
  ko: "한국보건사회연구원(1999): 최병호·조준행, 『公的年金의 負債·資産 推定에 관한 研究』, 연구보고서 99-06."
- seen: Budget Office|국회예산정책처
  en: National Assembly Budget Office (2025), 2025 대한민국 사회보험 and 국가재정운용계획 주요 이슈 분석. Their figures were read in press reports and summaries, not in the full reports.
  ko: 국회예산정책처(2025), 『2025 대한민국 사회보험』, 『국가재정운용계획 주요 이슈 분석』. 보고서 원문이 아닌 언론 보도와 요약본에서 인용.
- seen: fiscal outlook|장기재정전망
  en: Ministry of Economy and Finance (2025), third long-term fiscal outlook, 2025–2065 (제3차 장기재정전망). Its figures were read in press reports.
  ko: 기획재정부(2025), 「제3차 장기재정전망(2025~2065)」. 언론 보도에서 인용.
- seen: national accounts|국가결산
  en: Ministry of Economy and Finance, the government's annual financial statements (국가결산). Their figures were read in secondary copies.
  ko: 기획재정부, 각 회계연도 「국가결산」. 2차 자료에서 인용.
- seen: Statistics Korea|통계청
  en: Statistics Korea, complete life tables and population projections (완전생명표, 장래인구추계).
  ko: 통계청, 「완전생명표」, 「장래인구추계」.
- seen: \bUN(?![A-Z])|World Population
  en: United Nations (2024), World Population Prospects 2024.
  ko: United Nations(2024), World Population Prospects 2024.
- seen: Penn World
  en: University of Groningen, Penn World Table 10.01.
  ko: University of Groningen, Penn World Table 10.01.
- seen: World Bank|세계은행
  en: World Bank, consumer price inflation for Korea.
  ko: 세계은행, 한국 소비자물가상승률 통계.
- seen: OECD
  en: OECD, long-term interest rates for Korea.
  ko: OECD, 한국 장기금리 통계.
- seen: Lee.Carter
  en: Lee, R. D. and L. R. Carter (1992), Modeling and forecasting U.S. mortality, Journal of the American Statistical Association 87.
  ko: Lee, R. D. and L. R. Carter(1992), Modeling and Forecasting U.S. Mortality, Journal of the American Statistical Association 87.
- seen: ISAP
  en: International Actuarial Association, ISAP 2, Financial Analysis of Social Security Programs.
  ko: 국제계리사회(IAA), ISAP 2, Financial Analysis of Social Security Programs.
- seen: IPSAS
  en: International Public Sector Accounting Standards Board, IPSAS 39, Employee Benefits, and IPSAS 42, Social Benefits.
  ko: 국제공공부문회계기준위원회(IPSASB), IPSAS 39 Employee Benefits, IPSAS 42 Social Benefits.
- seen: SNA|System of National Accounts|국민계정체계
  en: United Nations and others, System of National Accounts 2008.
  ko: United Nations 외, System of National Accounts 2008.
