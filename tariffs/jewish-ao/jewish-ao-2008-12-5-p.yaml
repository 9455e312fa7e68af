# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: business
name: "Приказ № 12/5-п: тарифы для организаций Еврейской автономной области на 2009 год"
summary: >-
  Конечные регулируемые тарифы на 2009 год по группам потребителей и уровням напряжения: одноставочные, двухставочные и
  по трём зонам суток. Населения они не касаются.
act:
  type: приказ
  number: 12/5-п
  date: 2008-10-08
  issuer: Комитет тарифов и цен Правительства Еврейской автономной области
regions: [Еврейская автономная область]
keywords: [ЕАО, Биробиджан, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/organisations/tariffs/eao/archive/2009.php
  not_seen:
    - Текст самого документа, его официальное название и строки о населении.
    - Срок действия. Год взят из заголовка страницы поставщика.
corrected: 2026-12-20
vat: excluded

periods:
  2009: {title: 2009 год, since: 2009-01-01, until: 2009-12-31}

parts:
  main: {title: Тарифы для организаций, scheme: regulated-business}

groups:
  other: {row: 2.1, title: Прочие потребители}
  budget: {row: 2.2, title: Бюджетные потребители}

tables:
  tariffs:
    title: Тарифы
    voltages: [ВН, СН1, СН2, НН]
    rows:
      - group: other
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2009: 212,2 | 230,0 | 240,0 | 250,0
      - group: other
        symbol: capacity_rate
        values:
          2009: 1159,714 | 1125,773 | 1076,973 | 873,113
      - group: other
        symbol: energy_rate
        unit: коп/кВт·ч
        values:
          2009: 41,28 | 35,45 | 45,98 | 77,68
      - group: other
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2009: 138,1 | 124,8 | 128,9 | 138,7
      - group: other
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2009: 212,2 | 230,0 | 240,0 | 250,0
      - group: other
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2009: 442,1 | 556,6 | 584,8 | 595,6
      - group: budget
        symbol: one_rate
        unit: коп/кВт·ч
        values:
          2009: 212,2 | 230,0 | 240,0 | 250,0
      - group: budget
        symbol: capacity_rate
        values:
          2009: 1159,714 | 1125,773 | 1076,973 | 873,113
      - group: budget
        symbol: energy_rate
        unit: коп/кВт·ч
        values:
          2009: 41,28 | 35,45 | 45,98 | 77,68
      - group: budget
        symbol: three_zone_night
        unit: коп/кВт·ч
        values:
          2009: 138,1 | 124,8 | 128,9 | 138,7
      - group: budget
        symbol: three_zone_half_peak
        unit: коп/кВт·ч
        values:
          2009: 212,2 | 230,0 | 240,0 | 250,0
      - group: budget
        symbol: three_zone_peak
        unit: коп/кВт·ч
        values:
          2009: 442,1 | 556,6 | 584,8 | 595,6

rules:
  period:
    kind: assumption
    text: >-
      Срок действия тарифов известен только из заголовка страницы поставщика. Мы считаем, что они действовали весь 2009
      год.

notes:
  zones: >-
    Ночь длится с 0 до 8 часов. Часы пика: январь, февраль, ноябрь, декабрь — 9–11 и 18–22; март, октябрь — 9–12 и
    19–22; апрель — 9–12 и 20–23; май–август — 10–12 и 21–23; сентябрь — 9–12 и 20–22. Остальное время — полупик. Время
    местное.

slips:
  zones-of-2008:
    title: Часы зон суток
    printed: Часы даны со ссылкой на приказ ФСТ № 15-э от 23 января 2008 года, принятый на 2008 год.
    used: Приводим их для сведения, а в расчёт сами не подставляем.
    why: Остались ли они такими же в 2009 году, мы не знаем.
