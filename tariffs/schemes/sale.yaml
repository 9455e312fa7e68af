# yaml-language-server: $schema=../json-schema/scheme.json
# Put after a scheme of price categories, this makes it a sale contract: the buyer pays the network separately.
format: 1
contract: sale
macros:
  one_rate_transmission: 0
  two_rate_transmission: 0
without_lines: [network]
rules:
  no-transmission:
    kind: warning
    text: По договору купли-продажи передачу оплачивают сетевой организации отдельно. В этот расчёт она не входит.
