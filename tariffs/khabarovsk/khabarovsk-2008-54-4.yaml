# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: business
name: "Постановление № 54/4: тарифы для организаций Хабаровского края на 2009 год"
summary: >-
  Конечные регулируемые тарифы на 2009 год по группам потребителей и уровням напряжения: одноставочные, двухставочные,
  по двум и трём зонам суток. Населения они не касаются.
act:
  type: постановление
  number: 54/4
  date: 2008-11-22
  issuer: Комитет по тарифам и ценам Правительства Хабаровского края
regions: [Хабаровский край]
keywords: [Хабаровск, ДЭК]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/organisations/tariffs/khab/archive/2009.php
  not_seen:
    - Текст самого документа, его официальное название и строки о населении.
    - Постановление № 61/1 от 11 декабря 2008 года. В источнике тарифы даны в его редакции.
    - Дата окончания и изменения в течение 2009 года, если они были.
    - Перечни потребителей для строк 2.2, 2.3 и 2.5.
    - Часы зон суток.
corrected: 2026-12-20
vat: excluded

periods:
  2009: {title: 2009 год, since: 2009-01-01, until: 2009-12-31}
outside_periods: Даты окончания в источнике нет; дальше 2009 года мы эти тарифы не применяем.

parts:
  main: {title: Тарифы для организаций, scheme: regulated-business}

groups:
  other: {row: 2.8, title: Прочие потребители}
  budget: {row: 3, title: Бюджетные потребители}
  base: {row: 1, title: Базовые потребители}
  rail-traction: {row: 2.1, title: Железнодорожная тяга}
  utilities: {row: 2.2, title: Котельные и водопроводные объекты по перечню}
  farms: {row: 2.3, title: Сельскохозяйственные предприятия по перечню}
  summer-camps: {row: 2.4, title: "Детские летние лагеря, с июня по август", vat: included, months: [6, 7, 8]}
  culture: {row: 2.5, title: Объекты культуры по перечню}
  social:
    row: 2.6
    title: Творческие мастерские, общества инвалидов, ритуальные службы, муниципальные бани, религиозные организации
  indirect: {row: 2.7, title: Потребители с опосредованным присоединением}

tables:
  tariffs:
    title: Тарифы
    voltages: [ВН, СН1, СН2, НН]
    rows:
      - group: base
        symbol: one_rate
        row: 1.1
        values:
          2009: 1,90 | 1,90 | 1,90 | 1,90
      - group: rail-traction
        symbol: one_rate
        values:
          2009: 2,38 | 2,38 | 2,38 | 2,38
      - group: utilities
        symbol: one_rate
        values:
          2009: 2,46 | 2,82 | 2,82 | 2,82
      - group: farms
        symbol: one_rate
        values:
          2009: 2,56 | 2,56 | 2,56 | 2,56
      - group: summer-camps
        symbol: one_rate
        values:
          2009: 1,72 | 1,72 | 1,72 | 1,72
      - group: culture
        symbol: one_rate
        values:
          2009: 1,93 | 1,93 | 1,93 | 1.93
      - group: social
        symbol: one_rate
        values:
          2009: 3,24 | 3,24 | 3,24 | 3,24
      - group: indirect
        symbol: one_rate
        row: 2.7.1
        values:
          2009: 1,64 | 1,64 | 1,64 | 1,64
      - group: indirect
        symbol: capacity_rate
        row: 2.7.2
        values:
          2009: 474,014 | 474,014 | 474,014 | 474,014
      - group: indirect
        symbol: energy_rate
        row: 2.7.2
        values:
          2009: 0,79 | 0,79 | 0,79 | 0,79
      - group: indirect
        symbol: three_zone_night
        row: 2.7.3.1
        values:
          2009: 0,71 | 0,71 | 0,71 | 0,71
      - group: indirect
        symbol: three_zone_half_peak
        row: 2.7.3.1
        values:
          2009: 1,64 | 1,64 | 1,64 | 1,64
      - group: indirect
        symbol: three_zone_peak
        row: 2.7.3.1
        values:
          2009: 2,49 | 2,49 | 2,49 | 2,49
      - group: indirect
        symbol: two_zone_day
        row: 2.7.3
        values:
          2009: 1,89 | 1,89 | 1.89 | 1,89
      - group: indirect
        symbol: two_zone_night
        row: 2.7.3
        values:
          2009: 0,71 | 0,71 | 0,71 | 0,71
      - group: other
        symbol: one_rate
        row: 2.8.1
        values:
          2009: 2,64 | 3,24 | 3,42 | 3,54
      - group: other
        symbol: capacity_rate
        row: 2.8.2
        values:
          2009: 853,854 | 1054,477 | 1088,962 | 921,507
      - group: other
        symbol: energy_rate
        row: 2.8.2
        values:
          2009: 0,85 | 1,03 | 1,05 | 1,59
      - group: other
        symbol: three_zone_night
        row: 2.8.3.1
        values:
          2009: 1,94 | 2,54 | 2,72 | 2,84
      - group: other
        symbol: three_zone_half_peak
        row: 2.8.3.1
        values:
          2009: 2,64 | 3,24 | 3,42 | 3,54
      - group: other
        symbol: three_zone_peak
        row: 2.8.3.1
        values:
          2009: 5,44 | 6,04 | 6,22 | 6,34
      - group: other
        symbol: two_zone_day
        row: 2.8.3
        values:
          2009: 3,13 | 3,73 | 3,91 | 4,02
      - group: other
        symbol: two_zone_night
        row: 2.8.3
        values:
          2009: 1,94 | 2,54 | 2,72 | 2,84
      - group: budget
        symbol: one_rate
        row: 3.1
        values:
          2009: 2,24 | 2,76 | 2,87 | 2,94
      - group: budget
        symbol: capacity_rate
        row: 3.2
        values:
          2009: 529,628 | 658,293 | 624,603 | 461,108
      - group: budget
        symbol: energy_rate
        row: 3.2
        values:
          2009: 0,85 | 1,03 | 1,05 | 1,59
      - group: budget
        symbol: three_zone_night
        row: 3.3.1
        values:
          2009: 1,54 | 2,06 | 2,17 | 2,24
      - group: budget
        symbol: three_zone_half_peak
        row: 3.3.1
        values:
          2009: 2,24 | 2,76 | 2,87 | 2,94
      - group: budget
        symbol: three_zone_peak
        row: 3.3.1
        values:
          2009: 5,04 | 5,56 | 5,67 | 5,74
      - group: budget
        symbol: two_zone_day
        row: 3.3.2
        values:
          2009: 2,73 | 3,25 | 3,36 | 3,42
      - group: budget
        symbol: two_zone_night
        row: 3.3.2
        values:
          2009: 1,54 | 2,06 | 2,17 | 2,24

rules:
  no-end-date:
    kind: warning
    text: >-
      В источнике указано только начало действия тарифов, 1 января 2009 года. В течение года они могли измениться, а
      изменений мы не видели.

notes:
  camps-vat: Тариф для детских лагерей, в отличие от остальных, уже включает НДС.

slips:
  no-end-date:
    title: Срок действия
    printed: Тарифы введены с 1 января 2009 года; даты окончания нет.
    used: Применяем их до 31 декабря 2009 года, с предупреждением.
    why: >-
      Страница поставщика относится к 2009 году. Для населения у него за этот год две страницы, так что тарифы могли
      меняться.
  decimal-points:
    title: Точка вместо запятой
    printed: В строке 2.5 для НН стоит 1.93, а в строке 2.7.3 для СН2 днём — 1.89.
    used: Читаем их как 1,93 и 1,89.
    why: В соседних ячейках те же числа записаны через запятую.
