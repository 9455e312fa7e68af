# yaml-language-server: $schema=../json-schema/scheme.json
# The household scheme with the rates typed by the visitor.
format: 1
extends: [household]
symbols:
  one_rate: {publisher: "Указан в квитанции, уже с НДС."}
  two_zone_day: {publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  two_zone_night: {publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_peak: {publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_half_peak: {publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_night: {publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
options:
  one-rate: {only_if: []}
  two-zones: {only_if: []}
  three-zones: {only_if: []}
