# yaml-language-server: $schema=../json-schema/vat.json
# Read in secondary sources, not in the Tax Code. A later month than `confirmed_until` is priced with a warning.
format: 1
confirmed_until: 2026-12-31
rates:
  - {since: 2004-01-01, until: 2018-12-31, percent: 18}
  - {since: 2019-01-01, until: 2025-12-31, percent: 20}
  - {since: 2026-01-01, percent: 22}
