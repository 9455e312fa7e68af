format: 1
extends: [free-price]
contract: sale
