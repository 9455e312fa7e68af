format: 1
extends: [supplier-prices, sale]
