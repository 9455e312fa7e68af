# yaml-language-server: $schema=../json-schema/document.json
format: 1
audience: household
name: "Постановление № 256: тариф для населения Центрального энергоузла Камчатки с декабря 2022 по декабрь 2023 года"
summary: >-
  Одна цена киловатт-часа для жителей Центрального энергоузла Камчатского края, с НДС. К какой группе населения она
  относится, источник не говорит.
act:
  type: постановление
  number: 256
  date: 2022-11-16
  issuer: Региональная служба по тарифам и ценам Камчатского края
regions: [Камчатский край]
keywords: [Камчатка]
source:
  standing: retyped
  read_at: >-
    Таблица, которую перепечатало у себя ПАО «ДЭК», в сторонней копии его сайта на GitHub. Числа перенесены оттуда
    языковой моделью.
  url: https://github.com/7malevich/dec/blob/0d465af3519d4b5845f509bc4769386a07b2589d/kamchatka/private_clients/tariffs/index.php
  not_seen:
    - Текст самого документа и его официальное название.
    - Для какой группы населения указана цена. Возможно, это пониженный тариф.
    - Тарифы по зонам суток.
corrected: 2026-12-20
vat: included

periods:
  2023: {since: 2022-12-01, until: 2023-12-31}

parts:
  main:
    title: Тариф для населения
    scheme: household
    binds: Тариф действует только в Центральном энергоузле.

groups:
  central-hub: {title: "Население Центрального энергоузла, группа не указана"}

tables:
  tariffs:
    title: Тариф
    symbols: [one_rate]
    rows:
      - group: central-hub
        values:
          2023: 4,86

rules:
  unknown-group:
    kind: warning
    text: >-
      Источник не говорит, для какой группы населения эта цена. Возможно, это пониженный тариф, а ваш выше: сверьтесь с
      квитанцией.
