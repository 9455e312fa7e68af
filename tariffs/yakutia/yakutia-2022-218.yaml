# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 218: тарифы для населения Якутии с декабря 2022 по декабрь 2023 года"
summary: >-
  Сколько стоит киловатт-час для жителей Якутии с декабря 2022 по декабрь 2023 года: один тариф, две и три зоны суток.
  НДС входит в цены.
act:
  type: постановление
  number: 218
  date: 2022-11-17
  issuer: Государственный комитет по ценовой политике Республики Саха (Якутия)
regions: [Республика Саха (Якутия)]
keywords: [Якутия, Якутск]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/yakutiya/private_clients/tariffs/index.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Действуют ли в изолированных энергорайонах другие тарифы.
    - Часы зон суток.
corrected: 2026-12-20
vat: included

periods:
  2023: {since: 2022-12-01, until: 2023-12-31}

parts:
  main: {title: Тарифы для населения, scheme: household}

groups:
  ordinary: {row: 1, title: "Обычное жильё, не вошедшее в другие группы"}
  electric-stove: {row: 2, title: Городское жильё с электроплитой или электроотоплением}
  rural: {row: 3, title: Жильё в сельской местности}
  gardens: {row: 4.1, title: Садовые товарищества}
  prisons: {row: 4.2, title: Места содержания осуждённых}
  religious: {row: 4.3, title: Религиозные организации}
  garages: {row: 4.4, title: "Сараи, погреба и гаражи"}

tables:
  tariffs:
    title: Тарифы
    symbols: [one_rate, two_zone_day, two_zone_night, three_zone_peak, three_zone_half_peak, three_zone_night]
    rows:
      - group: ordinary
        values:
          2023: 7,88 | 7,94 | 5,13 | 8,71 | 7,88 | 5,13
      - group: electric-stove
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73
      - group: rural
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73
      - group: gardens
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73
      - group: prisons
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73
      - group: religious
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73
      - group: garages
        values:
          2023: 5,53 | 5,56 | 3,73 | 6,09 | 5,53 | 3,73

rules:
  isolated-districts:
    kind: warning
    text: Действуют ли эти тарифы в изолированных энергорайонах, мы не знаем. Сверьтесь с квитанцией.
