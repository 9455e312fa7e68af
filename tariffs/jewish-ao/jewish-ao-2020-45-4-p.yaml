# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Приказ № 45/4-П: тарифы для населения Еврейской автономной области на 2021 год"
summary: >-
  Сколько стоит киловатт-час для жителей Еврейской автономной области в 2021 году: один тариф, две и три зоны суток. НДС
  входит в цены.
act:
  type: приказ
  number: 45/4-П
  date: 2020-12-24
  issuer: Комитет тарифов и цен Правительства Еврейской автономной области
regions: [Еврейская автономная область]
keywords: [ЕАО, Биробиджан, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/eaosbyt/private_clients/tariffs/archive/2021.php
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
          2021-h1: 4,05 | 4,49 | 1,34 | 5,27 | 4,05 | 1,34
          2021-h2: 4,10 | 4,72 | 1,41 | 5,33 | 4,10 | 1,41
      - group: electric-stove
        values:
          2021-h1: 2,84 | 3,15 | 0,93 | 3,69 | 2,84 | 0,93
          2021-h2: 2,87 | 3,30 | 0,98 | 3,73 | 2,87 | 0,98
      - group: rural
        values:
          2021-h1: 2,84 | 3,15 | 0,93 | 3,69 | 2,84 | 0,93
          2021-h2: 2,87 | 3,30 | 0,98 | 3,73 | 2,87 | 0,98
      - group: gardens
        values:
          2021-h1: 4,05 | 4,49 | 1,34 | 5,27 | 4,05 | 1,34
          2021-h2: 4,10 | 4,72 | 1,41 | 5,33 | 4,10 | 1,41
      - group: prisons
        values:
          2021-h1: 4,05 | 4,49 | 1,34 | 5,27 | 4,05 | 1,34
          2021-h2: 4,10 | 4,72 | 1,41 | 5,33 | 4,10 | 1,41
      - group: religious
        values:
          2021-h1: 2,84 | 3,15 | 0,93 | 3,69 | 2,84 | 0,93
          2021-h2: 2,87 | 3,30 | 0,98 | 3,73 | 2,87 | 0,98
      - group: garages
        values:
          2021-h1: 4,05 | 4,49 | 1,34 | 5,27 | 4,05 | 1,34
          2021-h2: 4,10 | 4,72 | 1,41 | 5,33 | 4,10 | 1,41
