# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 67/2: тарифы для населения Приморья на 2021 год"
summary: >-
  Сколько стоит киловатт-час для жителей Приморья в 2021 году: один тариф, две и три зоны суток. НДС входит в цены.
act:
  type: постановление
  number: 67/2
  date: 2020-12-23
  issuer: Агентство по тарифам Приморского края
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/dalsbyt/private_clients/tariffs/archive/2021.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Название органа в самом документе. Мы взяли его с другой страницы того же сайта.
    - Часы зон суток.
corrected: 2026-12-20
vat: included

periods:
  2021-h1: {title: I полугодие 2021 года, since: 2021-01-01, until: 2021-06-30}
  2021-h2: {title: II полугодие 2021 года, since: 2021-07-01, until: 2021-12-31}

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
          2021-h1: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
          2021-h2: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
      - group: electric-stove
        values:
          2021-h1: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
          2021-h2: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
      - group: rural
        values:
          2021-h1: 2,78 | 3,20 | 1,20 | 3,61 | 2,78 | 1,20
          2021-h2: 2,89 | 3,32 | 1,26 | 3,76 | 2,89 | 1,26
      - group: gardens
        values:
          2021-h1: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
          2021-h2: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
      - group: prisons
        values:
          2021-h1: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
          2021-h2: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
      - group: religious
        values:
          2021-h1: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
          2021-h2: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
      - group: garages
        values:
          2021-h1: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
          2021-h2: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
