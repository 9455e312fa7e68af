# yaml-language-server: $schema=../json-schema/document.json
format: 1
kind: rule
audience: business
name: "Цены вашего поставщика: любой регион и месяц"
summary: >-
  Гарантирующий поставщик каждый месяц публикует готовые цены — «предельные уровни». Загрузите его файл или впишите
  ставки сами, и калькулятор составит по ним счёт. К ставкам ничего не прибавляется, кроме НДС.
keywords: [предельные уровни нерегулируемых цен]
source:
  standing: secondary
  read_at: Наше изложение по файлам поставщиков и вторичным источникам. Обозначения в формулах тоже наши.
  not_seen: [Текст федеральных правил. Поэтому на их пункты мы не ссылаемся.]
corrected: 2026-12-20
vat: excluded
parts:
  supply: {title: Договор энергоснабжения, scheme: supplier-prices}
  sale: {title: Договор купли-продажи, scheme: supplier-prices-sale}
