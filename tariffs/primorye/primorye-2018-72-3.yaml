# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 72/3: тарифы для населения Приморья на 2019 год"
summary: >-
  Сколько стоит киловатт-час для жителей Приморья в 2019 году: один тариф, две и три зоны суток. НДС входит в цены.
act:
  type: постановление
  number: 72/3
  date: 2018-12-26
  issuer: Департамент по тарифам Приморского края
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/dalsbyt/private_clients/tariffs/archive/2019.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Название органа в самом документе. Мы взяли его из другого постановления того же дня. Позже департамент стал агентством.
    - Часы зон суток.
corrected: 2026-12-20
vat: included

periods:
  2019-h1: {title: I полугодие 2019 года, since: 2019-01-01, until: 2019-06-30}
  2019-h2: {title: II полугодие 2019 года, since: 2019-07-01, until: 2019-12-31}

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
          2019-h1: 3,74 | 4,23 | 1,53 | 4,86 | 3,74 | 1,53
          2019-h2: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
      - group: electric-stove
        values:
          2019-h1: 2,99 | 3,39 | 1,23 | 3,88 | 2,99 | 1,23
          2019-h2: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
      - group: rural
        values:
          2019-h1: 2,61 | 2,96 | 1,08 | 3,40 | 2,61 | 1,08
          2019-h2: 2,66 | 3,06 | 1,15 | 3,46 | 2,66 | 1,15
      - group: gardens
        values:
          2019-h1: 2,99 | 3,39 | 1,23 | 3,88 | 2,99 | 1,23
          2019-h2: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
      - group: prisons
        values:
          2019-h1: 3,74 | 4,23 | 1,53 | 4,86 | 3,74 | 1,53
          2019-h2: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
      - group: religious
        values:
          2019-h1: 2,99 | 3,39 | 1,23 | 3,88 | 2,99 | 1,23
          2019-h2: 3,04 | 3,50 | 1,31 | 3,95 | 3,04 | 1,31
      - group: garages
        values:
          2019-h1: 3,74 | 4,23 | 1,53 | 4,86 | 3,74 | 1,53
          2019-h2: 3,80 | 4,37 | 1,64 | 4,94 | 3,80 | 1,64
