format: 1
extends: [price-zone, sale]
