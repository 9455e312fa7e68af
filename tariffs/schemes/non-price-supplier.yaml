# yaml-language-server: $schema=../json-schema/scheme.json
# The guaranteeing supplier's own prices: the federal form with no reseller's term.
format: 1
extends: [non-price-zone]
macros:
  additions(network): retail_generation + network + other_services + markup
