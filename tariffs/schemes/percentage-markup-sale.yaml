format: 1
extends: [percentage-markup, sale]
