# What the report says of the National Pension. The model's own words are in its engine's file.
format: 1
extends: descriptions/across-schemes.yaml

coverage:
  en: It covers residents aged 18 to 59 who belong to no occupational scheme.
  ko: 가입 대상은 직역연금의 적용을 받지 않는 18세 이상 60세 미만의 국내 거주 국민이다.
financing:
  en: >-
    Workplace members share the contribution with their employers; regional members pay all of it. Surpluses go into the
    fund. The report calls what the fund cannot pay the shortfall: no budget provides for it.
  ko: >-
    사업장가입자의 보험료는 근로자와 사용자가 나누어 내고, 지역가입자는 본인이 전액을 낸다. 수지 흑자는 기금에 적립한다.
    이 보고서는 기금으로 지급하지 못하는 금액을 부족액이라 부르며, 이는 국고 지원이 예정된 금액이 아니다.

history:
  1988:
    en: The scheme begins, in workplaces of ten or more, with contributions of 3% and a replacement rate of 70%.
    ko: 10인 이상 사업장을 대상으로 시행(보험료율 3%, 소득대체율 70%)
  1995: {en: It is extended to rural areas., ko: 농어촌지역으로 확대}
  1998:
    en: Contributions reach 9%. The replacement rate is cut to 60%, and the pension age is to rise from 60 to 65.
    ko: 보험료율 9% 도달, 소득대체율 60%로 인하, 수급개시연령을 60세에서 65세로 단계적 상향
  1999: {en: It is extended to cities., ko: 도시지역으로 확대}
  2007:
    en: The replacement rate is cut to 50% for 2008, and is to fall to 40% by 2028.
    ko: 소득대체율을 2008년 50%, 2028년 40%로 단계적 인하
  2025:
    en: >-
      Contributions are to rise to 13% by 2033. The replacement rate is 43% from 2026. Credits for childbirth and military
      service are widened, and the state guarantees payment.
    ko: 보험료율을 2033년 13%까지 단계적 인상, 2026년부터 소득대체율 43%, 출산·군복무 크레딧 확대, 국가의 지급보장 명문화
history_source:
  en: National Pension Act and its addenda; KIHASA (1999)
  ko: 국민연금법과 그 부칙, 한국보건사회연구원(1999)

remarks:
  2025:
    guarantee:
      en: >-
        Since the 2025 reform the state must guarantee that pensions go on being paid (National Pension Act, Art. 3-2).
        The Act does not say how, so the projection counts no money from it.
      ko: >-
        2025년 개정으로 국가는 연금급여의 안정적이고 지속적인 지급을 보장하여야 한다(국민연금법 제3조의2). 다만 법이 재원
        조달 방법을 정하지 않았으므로 추계에는 이에 따른 수입을 반영하지 않았다.
    assets:
      en: >-
        In August 2025 the fund held 52% in shares, 32% in bonds and 16% in alternatives (National Pension Service). The
        National Pension Research Institute (report 2023-02) expects them to earn, to 2030, about 6%, 3% and 5.7% a year.
        The projection uses one return for the whole fund.
      ko: >-
        2025년 8월 말 기금의 자산 구성은 주식 52%, 채권 32%, 대체투자 16%이며(국민연금공단), 국민연금연구원(연구보고서
        2023-02)은 2030년까지 각각 연 6%, 3%, 5.7% 안팎의 수익률을 전망하였다. 이 추계는 기금 전체에 하나의 수익률을 적용한다.
