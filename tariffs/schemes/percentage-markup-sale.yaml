# yaml-language-server: $schema=../json-schema/scheme.json
format: 1
extends: [percentage-markup, sale]
