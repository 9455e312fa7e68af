# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: network
name: "Распоряжение № 157-р: передача по сетям Октябрьской железной дороги в Санкт-Петербурге на 2007 год"
summary: >-
  Тариф на передачу по сетям одной организации — Октябрьской железной дороги (ОАО «РЖД»). Это не единый (котловой) тариф
  города и не цена самой энергии.
act:
  type: распоряжение
  number: 157-р
  date: 2006-12-22
  issuer: Комитет по тарифам Санкт-Петербурга
regions: [Санкт-Петербург]
suppliers: [ОАО «РЖД»]
keywords: [Петербург, СПб, Питер, РЖД, Октябрьская железная дорога]
source:
  standing: copy
  read_at: Копия приложения к распоряжению в правовой базе «Кодекс». Числа перенесены оттуда языковой моделью.
  url: https://docs.cntd.ru/document/8442788/titles/6580IP
  not_seen:
    - Основной текст распоряжения и его официальное название.
    - Дата, с которой оно утратило силу.
corrected: 2026-12-20
vat: excluded

periods:
  2007: {title: 2007 год, since: 2007-01-01, until: 2007-12-31}

parts:
  main:
    title: Тариф на передачу
    reference: приложение
    scheme: network-transmission
    binds: Тариф действует только для передачи по сетям Октябрьской железной дороги в Санкт-Петербурге.

tables:
  tariffs:
    title: Тариф на передачу
    parts: [main]
    voltages: [ВН, СН1, СН2, НН]
    rows:
      - symbol: maintenance_part
        values:
          2007: 64,80 | 96,13 | 315,78 | 443,30
      - symbol: losses_part
        values:
          2007: 6,82 | 13,76 | 176,84 | 218,31
      - symbol: transmission_total
        values:
          2007: 71,62 | 109,89 | 492,62 | 661,61

rules:
  repealed:
    kind: warning
    text: Распоряжение утратило силу, а с какого дня, мы не знаем. Мы считаем, что оно действовало весь 2007 год.
