# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 54/16: тарифы для населения Приморья на январь — ноябрь 2022 года"
summary: >-
  Сколько стоит киловатт-час для жителей Приморья с января по ноябрь 2022 года: один тариф, две и три зоны суток. НДС
  входит в цены.
act:
  type: постановление
  number: 54/16
  date: 2021-12-09
  issuer: Агентство по тарифам Приморского края
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/dalsbyt/private_clients/tariffs/archive/2022.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Название органа в самом документе. Мы взяли его с другой страницы того же сайта.
    - Часы зон суток.
corrected: 2026-12-20
vat: included

periods:
  2022-h1: {title: I полугодие 2022 года, since: 2022-01-01, until: 2022-06-30}
  2022-jul-nov: {since: 2022-07-01, until: 2022-11-30}

parts:
  main: {title: Тарифы для населения, scheme: household}

groups:
  ordinary: {row: 1, title: "Обычное жильё, не вошедшее в другие группы"}
  electric-stove-and-heating: {row: 2, title: Городское жильё с электроплитой и электроотоплением}
  electric-stove: {row: 3, title: "Городское жильё с электроплитой, без электроотопления"}
  electric-heating: {row: 4, title: "Городское жильё с электроотоплением, без электроплиты"}
  rural: {row: 5, title: Жильё в сельской местности}
  utility-providers: {row: 6.1, title: Исполнители коммунальных услуг и наймодатели специального жилья}
  gardens: {row: 6.2, title: Садовые товарищества}
  prisons: {row: 6.3, title: Места содержания осуждённых}
  religious: {row: 6.4, title: Религиозные организации}
  resellers: {row: 6.5, title: "Поставщики, покупающие энергию для населения"}
  garages: {row: 6.6, title: "Сараи, погреба и гаражи"}

tables:
  tariffs:
    title: Тарифы
    symbols: [one_rate, two_zone_day, two_zone_night, three_zone_peak, three_zone_half_peak, three_zone_night]
    rows:
      - group: ordinary
        values:
          2022-h1: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
          2022-jul-nov: 4,30 | 4,95 | 1,92 | 5,59 | 4,30 | 1,92
      - group: electric-stove-and-heating
        values:
          2022-h1: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
          2022-jul-nov: 3,44 | 3,96 | 1,53 | 4,47 | 3,44 | 1,53
      - group: electric-stove
        values:
          2022-h1: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
          2022-jul-nov: 3,44 | 3,96 | 1,53 | 4,47 | 3,44 | 1,53
      - group: electric-heating
        values:
          2022-h1: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
          2022-jul-nov: 3,44 | 3,96 | 1,53 | 4,47 | 3,44 | 1,53
      - group: rural
        values:
          2022-h1: 2,89 | 3,32 | 1,26 | 3,76 | 2,89 | 1,26
          2022-jul-nov: 3,01 | 3,46 | 1,34 | 3,91 | 3,01 | 1,34
      - group: utility-providers
        values:
          2022-h1: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
          2022-jul-nov: 4,30 | 4,95 | 1,92 | 5,59 | 4,30 | 1,92
      - group: gardens
        values:
          2022-h1: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
          2022-jul-nov: 3,44 | 3,96 | 1,53 | 4,47 | 3,44 | 1,53
      - group: prisons
        values:
          2022-h1: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
          2022-jul-nov: 4,30 | 4,95 | 1,92 | 5,59 | 4,30 | 1,92
      - group: religious
        values:
          2022-h1: 3,30 | 3,80 | 1,44 | 4,29 | 3,30 | 1,44
          2022-jul-nov: 3,44 | 3,96 | 1,53 | 4,47 | 3,44 | 1,53
      - group: resellers
        values:
          2022-h1: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
          2022-jul-nov: 4,30 | 4,95 | 1,92 | 5,59 | 4,30 | 1,92
      - group: garages
        values:
          2022-h1: 4,13 | 4,75 | 1,80 | 5,37 | 4,13 | 1,80
          2022-jul-nov: 4,30 | 4,95 | 1,92 | 5,59 | 4,30 | 1,92

notes:
  two-acts: >-
    В источнике под одной таблицей названы два документа. Какие столбцы к какому относятся, определено по их датам и
    названиям.
  repealed: Постановление утратило силу с 1 декабря 2022 года.
