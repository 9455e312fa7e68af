# yaml-language-server: $schema=../json-schema/scheme.json
# A reseller that buys from the guaranteeing supplier. Its own markup is the contract's, unless the decree prints one.
format: 1
extends: [non-price-zone]
macros:
  additions(network): retail_generation + network + other_services + markup + reseller_markup
