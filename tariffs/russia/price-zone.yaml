# yaml-language-server: $schema=../json-schema/document.json
format: 1
kind: rule
audience: business
name: "Общее правило ценовых зон: расчёт из составляющих"
summary: >-
  Нынешний порядок для организаций в ценовых зонах: к оптовой цене прибавляют тариф на передачу, плату за иные услуги
  и сбытовую надбавку. Чисел здесь нет. Вы вводите их сами или загружаете файл АТС.
keywords: [АТС, составляющие предельных уровней, нерегулируемая цена]
source:
  standing: secondary
  read_at: Наше изложение по вторичным источникам. Обозначения в формулах тоже наши.
  not_seen: [Текст федеральных правил. Поэтому на их пункты мы не ссылаемся.]
corrected: 2026-12-20
vat: excluded
parts:
  supply: {title: Договор энергоснабжения, scheme: price-zone}
  sale: {title: Договор купли-продажи, scheme: price-zone-sale}
