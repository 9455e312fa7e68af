# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: business
name: "Постановление № 38/7: тарифы для организаций Приморья на 2008 год"
summary: >-
  Конечные регулируемые тарифы на 2008 год по группам потребителей и уровням напряжения: одноставочные, двухставочные,
  по трём зонам суток и для отопления. Населения они не касаются.
act:
  type: постановление
  number: 38/7
  date: 2007-12-12
  issuer: Департамент по тарифам Приморского края
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/organisations/tariffs/prim/archive/2008.php
  not_seen:
    - Текст самого документа, его официальное название и строки о населении.
    - Часы зон суток.
corrected: 2026-12-20
vat: excluded

periods:
  2008: {title: 2008 год, since: 2008-01-01, until: 2008-12-31}

parts:
  main: {title: Тарифы для организаций, scheme: regulated-business-weekends}

groups:
  other: {row: 1, title: Прочие потребители}
  budget: {row: 2, title: Бюджетные потребители}

tables:
  tariffs:
    title: Тарифы
    voltages: [ВН, СН1, СН2, НН]
    rows:
      - group: other
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2008: 194,0 | 242,0 | 250,0 | 270,0
      - group: other
        symbol: capacity_rate
        values:
          2008: 587,0 | 670,0 | 709,0 | -
      - group: other
        symbol: energy_rate
        unit: коп/кВт·ч
        values:
          2008: 97,0 | 127,0 | 133,0 | -
      - group: other
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2008: 97,0 | 127,0 | 133,0 | 147,0
      - group: other
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2008: 194,0 | 242,0 | 250,0 | 270,0
      - group: other
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2008: 356,0 | 445,0 | 454,0 | 508,0
      - group: other
        symbol: heating_night
        unit: коп/кВт·ч
        values:
          2008: "- | - | 133,0 | 147,0"
      - group: other
        symbol: heating_day
        unit: коп/кВт·ч
        values:
          2008: "- | - | 507,0 | 547,0"
      - group: budget
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2008: 227,0 | 227,0 | 227,0 | 227,0
      - group: budget
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2008: 114,0 | 114,0 | 114,0 | 114,0
      - group: budget
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2008: 227,0 | 227,0 | 227,0 | 227,0
      - group: budget
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2008: 356,0 | 356,0 | 356,0 | 356,0
      - group: budget
        symbol: heating_night
        unit: коп/кВт·ч
        values:
          2008: 114,0 | 114,0 | 114,0 | 114,0
      - group: budget
        symbol: heating_day
        unit: коп/кВт·ч
        values:
          2008: 420,0 | 420,0 | 420,0 | 420,0
  saturday:
    title: Суббота
    rows:
      - symbol: saturday_factor
        row: примечание о выходных днях
        values:
          2008: 0,7

notes:
  weekends: >-
    По воскресеньям и в праздники каждая дневная зона дешевеет на ступень: пик оплачивают как полупик, полупик — как
    ночь. В субботу пиковую ставку умножают на коэффициент из таблицы, но ниже полупиковой она не опускается.
