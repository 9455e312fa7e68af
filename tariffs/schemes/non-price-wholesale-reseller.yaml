# yaml-language-server: $schema=../json-schema/scheme.json
# A reseller that buys on the wholesale market. Its markup is capped by the guaranteeing supplier's.
format: 1
extends: [non-price-zone]
macros:
  additions(network): network + other_services + reseller_markup
symbols:
  reseller_markup:
    notation: Ц^{СН,Э}
    about: >-
      Расходы на сбыт у организации, которая покупает энергию для вас на оптовом рынке. Если договор их не определяет,
      применяется надбавка гарантирующего поставщика.
    otherwise:
      - formula: markup
        assumption: >-
          Надбавка по договору не указана, поэтому взята надбавка гарантирующего поставщика. Её размер — {markup} —
          мы взяли из другого приложения того же документа.
rules:
  markup-above-cap:
    kind: warning
    when: reseller_markup > markup
    text: >-
      Надбавка по договору ({reseller_markup}) выше надбавки гарантирующего поставщика ({markup}).
      Документ этого не допускает: проверьте договор.
