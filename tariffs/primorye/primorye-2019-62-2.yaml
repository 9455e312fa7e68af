# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 62/2: тарифы для населения Приморья на 2020 год"
summary: >-
  Сколько стоит киловатт-час для жителей Приморья в 2020 году: один тариф, две и три зоны суток. НДС входит в цены.
act:
  type: постановление
  number: 62/2
  date: 2019-12-12
  issuer: Агентство по тарифам Приморского края, ранее — Департамент по тарифам
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/dalsbyt/private_clients/tariffs/archive/2020.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Название органа в самом документе. Мы взяли его с другой страницы того же сайта.
    - Часы зон суток.
corrected: 2026-12-20
vat: included

periods:
  2020-h1: {title: I полугодие 2020 года, since: 2020-01-01, until: 2020-06-30}
  2020-h2: {title: II полугодие 2020 года, since: 2020-07-01, until: 2020-12-31}

parts:
  main: {title: Тарифы для населения, scheme: household}

groups:
  ordinary: {row: 1, title: "Обычное жильё, не вошедшее в другие группы"}
  electric-stove: {row: 2, title: Городское жильё с электроплитой или электроотоплением}
  rural: {row: 3, title: Жильё в сельской местности}
  gardens: {row: 4.1, title: Садоводы}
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
          2020-h1: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
          2020-h2: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
      - group: electric-stove
        values:
          2020-h1: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
          2020-h2: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
      - group: rural
        values:
          2020-h1: 2,66 | 3,06 | 1,15 | 3,46 | 2,66 | 1,15
          2020-h2: 2,78 | 3,20 | 1,20 | 3,61 | 2,78 | 1,20
      - group: gardens
        values:
          2020-h1: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
          2020-h2: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
      - group: prisons
        values:
          2020-h1: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
          2020-h2: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
      - group: religious
        values:
          2020-h1: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
          2020-h2: 3,18 | 3,66 | 1,37 | 4,13 | 3,18 | 1,37
      - group: garages
        values:
          2020-h1: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
          2020-h2: 3,97 | 4,57 | 1,71 | 5,16 | 3,97 | 1,71
