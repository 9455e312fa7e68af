# yaml-language-server: $schema=../json-schema/scheme.json
# Today's rule for the price zones: the wholesale price plus transmission, services and a fixed markup.
format: 1
extends: [categories]
rules:
  percentage-markups:
    kind: warning
    until: 2018-06-30
    text: >-
      До июля 2018 года сбытовая надбавка была процентом от оптовой цены, а здесь она задана в рублях.
      За этот месяц расчёт приблизительный.
