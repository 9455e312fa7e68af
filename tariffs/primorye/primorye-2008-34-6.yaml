# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: business
name: "Постановление № 34/6: тарифы для организаций Приморья на 2009 год"
summary: >-
  Конечные регулируемые тарифы на 2009 год по группам потребителей и уровням напряжения: одноставочные, двухставочные,
  по трём зонам суток и для отопления. Населения они не касаются.
act:
  type: постановление
  number: 34/6
  date: 2008-12-10
  issuer: Департамент по тарифам Приморского края
regions: [Приморский край]
keywords: [Приморье, Владивосток, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/organisations/tariffs/prim/archive/2009.php
  not_seen:
    - Текст самого документа, его официальное название и строки о населении.
    - Строка 3. На странице поставщика её нет.
    - По какому времени, местному или московскому, заданы зоны суток.
corrected: 2026-12-20
vat: excluded

periods:
  2009: {title: 2009 год, since: 2009-01-01, until: 2009-12-31}

parts:
  main: {title: Тарифы для организаций, scheme: regulated-business-weekends}

groups:
  other: {row: 1, title: Прочие потребители}
  budget: {row: 2, title: Бюджетные потребители}
  network-losses: {row: 4, title: "Сетевые организации, покупающие энергию для возмещения потерь"}

tables:
  tariffs:
    title: Тарифы
    voltages: [ВН, СН1, СН2, НН]
    rows:
      - group: other
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2009: 221 | 275 | 285 | 307
      - group: other
        symbol: capacity_rate
        values:
          2009: 675 | 770 | 815 | -
      - group: other
        symbol: energy_rate
        unit: коп/кВт·ч
        values:
          2009: 115 | 146 | 153 | -
      - group: other
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2009: 115 | 146 | 153 | 170
      - group: other
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2009: 221 | 275 | 285 | 307
      - group: other
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2009: 410 | 513 | 522 | 584
      - group: other
        symbol: heating_night
        unit: коп/кВт·ч
        values:
          2009: "- | - | 153 | 170"
      - group: other
        symbol: heating_day
        unit: коп/кВт·ч
        values:
          2009: "- | - | 583 | 630"
      - group: budget
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2009: 261 | 261 | 261 | 261
      - group: budget
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2009: 135 | 135 | 135 | 135
      - group: budget
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2009: 261 | 261 | 261 | 261
      - group: budget
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2009: 410 | 410 | 410 | 410
      - group: budget
        symbol: heating_night
        unit: коп/кВт·ч
        values:
          2009: 135 | 135 | 135 | 135
      - group: budget
        symbol: heating_day
        unit: коп/кВт·ч
        values:
          2009: 485 | 485 | 485 | 485
      - group: network-losses
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2009: 127,93 | 127,93 | 127,93 | 127,93
  saturday:
    title: Суббота
    rows:
      - symbol: saturday_factor
        row: примечание о выходных днях
        values:
          2009: 0,7

rules:
  losses-vat:
    kind: assumption
    groups: [network-losses]
    text: >-
      Мы начисляем НДС сверху: на странице поставщика у строки 4 стоит «без НДС». В выписке, из которой взяты числа,
      этой пометки нет, а самого постановления мы не видели.

notes:
  zones: >-
    Ночь длится с 0 до 8 часов. Часы пика: январь–февраль — 9–11 и 19–23; март, октябрь — 9–12 и 20–23; апрель — 10–12 и
    21–24; май–август — 10–12 и 22–24; сентябрь — 10–12 и 21–23; ноябрь–декабрь — 9–11 и 18–22. Остальное время —
    полупик.
  weekends: >-
    По воскресеньям и в праздники каждая дневная зона дешевеет на ступень: пик оплачивают как полупик, полупик — как
    ночь. В субботу пиковую ставку умножают на коэффициент из таблицы, но ниже полупиковой она не опускается.

slips:
  losses-vat:
    title: НДС в строке 4
    printed: По выписке, из которой взяты числа, НДС для этой строки не указан.
    used: Считаем, что НДС в тариф не входит.
    why: На самой странице поставщика название строки кончается словами «без НДС».
