# The household scheme with the rates typed by the visitor.
format: 1
extends: [household]
symbols:
  one_rate: {example: 5, publisher: "Указан в квитанции, уже с НДС."}
  two_zone_day: {example: 6, publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  two_zone_night: {example: 2.5, publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_peak: {example: 7, publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_half_peak: {example: 5, publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
  three_zone_night: {example: 2.5, publisher: "Указан в квитанции или на сайте поставщика, уже с НДС."}
options:
  one-rate: {only_if: []}
  two-zones: {only_if: []}
  three-zones: {only_if: []}
