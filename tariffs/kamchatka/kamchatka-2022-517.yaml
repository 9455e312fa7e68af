# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: business
name: "Постановление № 517: тарифы «Камчатскэнерго» для организаций с декабря 2022 по декабрь 2023 года"
summary: >-
  Одноставочные тарифы Центрального энергоузла Камчатки по уровням напряжения: полный, экономически обоснованный, и
  сниженные для девяти групп потребителей.
act:
  type: постановление
  number: 517
  date: 2022-12-12
  issuer: Региональная служба по тарифам и ценам Камчатского края
regions: [Камчатский край]
suppliers: [ПАО «Камчатскэнерго»]
keywords: [Камчатка, Петропавловск-Камчатский]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/organisations/tariffs/kamchatka/index.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Тарифы по зонам суток и многоставочные, если они есть.
    - Точные условия, по которым потребителя относят к группе.
corrected: 2026-12-20
vat: excluded

periods:
  2023: {since: 2022-12-01, until: 2023-12-31}

parts:
  main:
    title: Тарифы для организаций
    scheme: regulated-business
    binds: >-
      Тарифы действуют для покупателей ПАО «Камчатскэнерго» в Центральном энергоузле: в Петропавловске-Камчатском,
      Вилючинске, Елизовском, Мильковском и Усть-Большерецком районах.

groups:
  other: {row: 1, title: "Организации без льготы: экономически обоснованный тариф"}
  priority-areas: {row: 2, title: Территории опережающего развития и Свободный порт}
  investment-projects: {row: 3, title: "Инвестиционные проекты, отобранные по постановлению Правительства РФ № 1055"}
  growing-industry:
    row: 4
    title: Промышленность с инвестиционными проектами и ростом потребления более чем на 10 % к 2020 году
  small-business: {row: 5, title: Малый и средний бизнес на среднем напряжении}
  low-voltage: {row: 6, title: "Потребители на низком напряжении, кроме группы территорий опережающего развития"}
  budget: {row: 7, title: "Бюджетные потребители: льгота сокращается за пять лет"}
  utilities: {row: 8, title: "Организации ЖКХ: льгота сокращается за пять лет"}
  fuel-and-energy: {row: 9, title: "Топливно-энергетический комплекс: льгота сокращается за три года"}
  precious-metals: {row: 10, title: "Драгоценные металлы и камни: льгота сокращается за три года"}

tables:
  tariffs:
    title: Тарифы
    note: ГН — генераторное напряжение.
    voltages: [ГН, ВН, СН1, СН2, НН]
    rows:
      - group: other
        symbol: one_rate
        values:
          2023: 7,133 | 8,235 | 9,834 | 10,793 | 14,255
      - group: priority-areas
        symbol: one_rate
        values:
          2023: "- | 6,310 | 6,410 | 6,680 | 6,960"
      - group: investment-projects
        symbol: one_rate
        values:
          2023: "- | 6,310 | 6,410 | 6,680 | 6,960"
      - group: growing-industry
        symbol: one_rate
        values:
          2023: "- | 6,310 | 6,410 | 6,680 | -"
      - group: small-business
        symbol: one_rate
        values:
          2023: "- | - | 6,410 | 6,680 | -"
      - group: low-voltage
        symbol: one_rate
        note: Генераторного напряжения в этой строке источника нет, а на ВН, СН1 и СН2 стоит один общий прочерк.
        values:
          2023: "- | - | - | - | 6,960"
      - group: budget
        symbol: one_rate
        values:
          2023: "- | 6,770 | 7,230 | 7,600 | 8,580"
      - group: utilities
        symbol: one_rate
        values:
          2023: "- | 6,770 | 7,230 | 7,600 | 8,580"
      - group: fuel-and-energy
        symbol: one_rate
        values:
          2023: "- | 7,270 | 8,120 | 8,590 | 10,330"
      - group: precious-metals
        symbol: one_rate
        values:
          2023: "- | 7,270 | 8,120 | 8,590 | 10,330"

rules:
  criteria:
    kind: assumption
    text: Точных условий, по которым потребителя относят к группе, мы не видели. Свою группу уточните у поставщика.
