# yaml-language-server: $schema=../json-schema/scheme.json
# A reseller's menu of 2008: a limit at the tariff, a contract volume above it, and deviations either way.
format: 1
extends: [consumption]
printed: [limited_price, fixed_price, supplier_tariff, limit_discount, hourly_discount]

macros:
  services: cap_price - wholesale

symbols:
  limited_price:
    title: Цена в пределах лимита
    notation: Т_{лим}
    unit: коп/кВт·ч
    by: [option, voltage]
    equals: supplier_tariff - limit_discount
    publisher: Энергосбытовая организация, в тарифном меню.
    about: Цена той части потребления, которая уложилась в лимит.
  fixed_price:
    title: Фиксированная цена
    notation: Т_{фикс}
    unit: коп/кВт·ч
    by: [option, voltage]
    publisher: Энергосбытовая организация, в тарифном меню.
    about: Единая цена безлимитного варианта на весь квартал.
  supplier_tariff:
    title: Одноставочный тариф гарантирующего поставщика
    notation: Т_{ГП}
    unit: коп/кВт·ч
    by: [voltage]
    publisher: Региональный орган по тарифам.
    about: Регулируемый тариф, от которого меню отсчитывает скидки.
  limit_discount:
    title: Скидка с тарифа в пределах лимита
    notation: Δ_{лим}
    unit: коп/кВт·ч
    by: [option]
    publisher: Энергосбытовая организация, в тарифном меню.
    about: На сколько цена в пределах лимита ниже тарифа гарантирующего поставщика.
  hourly_discount:
    title: Скидка с почасовых цен
    notation: Δ_{час}
    unit: коп/кВт·ч
    by: [option]
    publisher: Энергосбытовая организация, в тарифном меню.
    about: На сколько вариант снижает почасовые цены сверх лимита.
  cap_price:
    title: Предельный уровень нерегулируемой цены
    notation: Т_{ГП}^{нерег}
    unit: коп/кВт·ч
    by: [voltage]
    about: Месячная цена для одноставочных потребителей на вашем уровне напряжения.
    publisher: Гарантирующий поставщик, каждый месяц.
    example: 200
  wholesale:
    title: Средневзвешенная нерегулируемая цена за месяц
    notation: Т_{мес}^{РСВ}
    unit: коп/кВт·ч
    about: Цена для одноставочных потребителей без почасового учёта.
    publisher: АТС, каждый месяц.
    example: 90
  planned_price:
    title: Цена запланированных объёмов
    notation: Т_{h}^{РСВ}
    unit: коп/кВт·ч
    shape: hourly
    publisher: АТС, на каждый час.
    example: 85
    about: Почасовая цена, от которой считают плату за договорный объём сверх лимита.
  unplanned_price:
    title: Цена незапланированных объёмов
    notation: Т_{h}^{БР+}
    unit: коп/кВт·ч
    shape: hourly
    publisher: АТС, на каждый час.
    example: 100
    about: Почасовая цена, от которой считают плату за потребление сверх договорного объёма.
  compensation_price:
    title: Цена для компенсации за отклонение вниз
    notation: Т_{h}^{БР−}
    unit: коп/кВт·ч
    shape: hourly
    publisher: АТС, на каждый час.
    example: 50
    about: Почасовая цена, от которой считают возврат за невыбранный договорный объём.
  transmission:
    title: Тариф на передачу
    notation: Т_{пер}
    unit: коп/кВт·ч
    by: [voltage]
    publisher: Региональный орган по тарифам.
    example: 60
    about: Плата сетям за киловатт-час. Входит в компенсацию за отклонение вниз.
  energy_kwh: {example: 360000}
  load_shape: {example: round-the-clock}
  limit_kwh: {title: Лимит на каждый час, notation: "L_{h}", unit: кВт·ч, role: volume, shape: hourly, example: 400, publisher: Записан в договоре.,
    about: "Объём, который в каждый час оплачивают по цене из таблицы меню."}
  plan_kwh:
    title: Договорный объём на каждый час
    notation: C_{h}
    about: Весь договорный объём, вместе с лимитом.
    publisher: Записан в договоре.
    example: 480
    otherwise: []
  month_limit: {title: Лимит на месяц, input: limit_kwh, notation: L, unit: кВт·ч, role: volume, example: 300000, publisher: Записан в договоре.,
    about: "Объём, который за месяц оплачивают по цене из таблицы меню."}
  month_plan:
    title: Договорный объём на месяц
    input: plan_kwh
    notation: C
    unit: кВт·ч
    role: volume
    about: Весь договорный объём, вместе с лимитом.
    publisher: Записан в договоре.
    example: 380000
  connected_kva:
    title: Присоединённая мощность
    notation: S_{прис}
    unit: кВА
    role: detail
    about: Нужна только для того, чтобы проверить, доступен ли вам вариант.
  yearly_kwh:
    title: Потребление за год
    notation: V_{год}
    unit: кВт·ч
    role: detail
    about: Нужно только для того, чтобы проверить, доступен ли вам вариант.
  hourly_planning:
    title: Есть соглашение о почасовом планировании
    notation: план
    role: detail
    shape: flag
    otherwise: [{formula: 0}]
    about: От этого соглашения зависит, какой вариант действует, если вы ничего не выбрали.

lines:
  hourly_limited: {id: limited, title: В пределах лимита, notation: "Т_{лим}", rate: limited_price, volume: "min(hourly_kwh, limit_kwh)"}
  hourly_contract:
    id: contract
    title: Договорный объём сверх лимита
    notation: Т_{дог}
    rate: planned_price + (services - hourly_discount)
    volume: plan_kwh - limit_kwh
  hourly_up:
    id: up
    title: Отклонение вверх
    notation: Т_{вверх}
    cost: deviation
    rate: unplanned_price + (services - hourly_discount)
    volume: max(hourly_kwh - plan_kwh, 0)
  hourly_down:
    id: down
    title: Компенсация за отклонение вниз
    notation: Т_{вниз}
    cost: deviation
    credit: true
    rate: compensation_price + transmission
    volume: max(plan_kwh - hourly_kwh, 0) * (hourly_kwh >= limit_kwh)
  limited: {title: В пределах лимита, notation: "Т_{лим}", rate: limited_price, volume: "min(energy_kwh, month_limit)"}
  contract: {title: Договорный объём сверх лимита, notation: "Т_{дог}", rate: cap_price, volume: month_plan - month_limit}
  up:
    title: Отклонение вверх
    notation: Т_{вверх}
    cost: deviation
    rate: mean(unplanned_price) + services
    volume: max(energy_kwh - month_plan, 0)
  down:
    title: Компенсация за отклонение вниз
    notation: Т_{вниз}
    cost: deviation
    credit: true
    rate: mean(compensation_price) + transmission
    volume: max(month_plan - energy_kwh, 0) * (energy_kwh >= month_limit)
  energy: {title: Электроэнергия, notation: Т, rate: fixed_price, volume: energy_kwh}

options:
  1.1:
    title: Вариант 1.1 «ГП (>750 кВА VIP)»
    about: Больше 750 кВА и больше 10 млн кВт·ч в год. Расчёт по каждому часу.
    requires: Нужны почасовой учёт и почасовое планирование.
    default_when: connected_kva > 750 and yearly_kwh > 10000000
    consumption: sum(hourly_kwh)
    lines: [hourly_limited, hourly_contract, hourly_up, hourly_down]
  1.2:
    title: Вариант 1.2 «ГП месяц (>750 кВА VIP)»
    about: Больше 750 кВА и больше 10 млн кВт·ч в год. Расчёт по итогам месяца.
    consumption: energy_kwh
    lines: [limited, contract, up, down]
  1.3:
    title: Вариант 1.3 «Безлимитный (VIP)»
    about: Больше 750 кВА и больше 10 млн кВт·ч в год. Одна цена на квартал.
    lines: [energy]
  2.1:
    title: Вариант 2.1 «ГП (>750 кВА)»
    about: >-
      Больше 750 кВА и меньше 10 млн кВт·ч в год, а также меньше 750 кВА при соглашении о почасовом планировании.
      Расчёт по каждому часу.
    requires: Нужны почасовой учёт и почасовое планирование.
    default_when: (connected_kva > 750 and yearly_kwh < 10000000) or (connected_kva < 750 and hourly_planning == 1)
    consumption: sum(hourly_kwh)
    lines: [hourly_limited, hourly_contract, hourly_up, hourly_down]
  2.2:
    title: Вариант 2.2 «ГП месяц (>750 кВА)»
    about: Больше 750 кВА и меньше 10 млн кВт·ч в год. Расчёт по итогам месяца.
    consumption: energy_kwh
    lines: [limited, contract, up, down]
  3:
    title: Вариант 3 «ГП (<750 кВА)»
    about: Меньше 750 кВА, без почасового планирования. Расчёт по итогам месяца.
    default_when: connected_kva < 750 and hourly_planning == 0
    consumption: energy_kwh
    lines: [limited, contract, up, down]
  4:
    title: Вариант 4 «Безлимитный»
    about: Меньше 10 млн кВт·ч в год. Одна цена на квартал.
    lines: [energy]

rules:
  contract-below-limit:
    kind: refusal
    options: [1.2, 2.2, 3]
    when: month_plan < month_limit
    field: plan_kwh
    text: Договорный объём меньше лимита. Укажите весь договорный объём, вместе с лимитом.
  hourly-contract-below-limit:
    kind: refusal
    options: [1.1, 2.1]
    when: plan_kwh < limit_kwh
    field: plan_kwh
    text: Есть часы, в которые договорный объём меньше лимита. Укажите весь договорный объём, вместе с лимитом.
  above-contract:
    kind: refusal
    options: [1.3, 4]
    when: energy_kwh > month_plan
    field: energy_kwh
    text: >-
      Потребление ({energy_kwh}) больше договорного объёма ({month_plan}), а цены для превышения в этом варианте нет.
      Проверьте оба числа или выберите другой вариант.
  below-limit:
    kind: warning
    options: [1.2, 2.2, 3]
    when: energy_kwh < month_limit
    at_stake: contract
    text: >-
      Потребление ниже лимита, поэтому компенсации нет. По букве меню договорный объём всё равно оплачивается, и мы
      его начислили. Возможно, меню имело в виду иное: под вопросом {amount} без НДС.
  hourly-below-limit:
    kind: warning
    options: [1.1, 2.1]
    when: hourly_kwh < limit_kwh
    at_stake: contract
    text: >-
      В некоторые часы потребление ниже лимита, и компенсации за них нет. По букве меню договорный объём этих часов всё
      равно оплачивается, и мы его начислили. Возможно, меню имело в виду иное: под вопросом {amount} без НДС.
  advance-payments:
    kind: warning
    options: [1.3, 4]
    text: >-
      По примечанию к меню этот вариант применяется к авансовым платежам, и цена действует только в пределах договорного
      объёма. Окончательный счёт может быть другим.
  formulas-from-prose:
    kind: assumption
    options: [1.1, 1.2, 2.1, 2.2, 3]
    text: Формулы восстановлены нами по словесным описаниям в меню.
  needs-large-connection:
    kind: ineligible
    options: [1.1, 1.2, 1.3, 2.2]
    when: connected_kva < 750
    text: Этот вариант — для присоединённой мощности больше 750 кВА.
  needs-small-connection:
    kind: ineligible
    options: [3]
    when: connected_kva > 750
    text: Этот вариант — для присоединённой мощности меньше 750 кВА.
  needs-large-consumption:
    kind: ineligible
    options: [1.1, 1.2, 1.3]
    when: yearly_kwh < 10000000
    text: Этот вариант — для потребления больше 10 млн кВт·ч в год.
  needs-small-consumption:
    kind: ineligible
    options: [2.2, 4]
    when: yearly_kwh > 10000000
    text: Этот вариант — для потребления меньше 10 млн кВт·ч в год.
  large-consumer-plans-elsewhere:
    kind: ineligible
    options: [2.1]
    when: connected_kva > 750 and yearly_kwh > 10000000
    text: При мощности больше 750 кВА этот вариант — для потребления меньше 10 млн кВт·ч в год.
  needs-planning-addendum:
    kind: ineligible
    options: [2.1]
    when: connected_kva < 750 and hourly_planning == 0
    text: При мощности меньше 750 кВА для этого варианта нужно соглашение о почасовом планировании.
  planning-addendum-replaces:
    kind: ineligible
    options: [3]
    when: connected_kva < 750 and hourly_planning == 1
    text: При соглашении о почасовом планировании вместо этого варианта действует вариант 2.1.
  exactly-750:
    kind: warning
    when: connected_kva == 750
    text: Меню не говорит, какие варианты доступны при мощности ровно 750 кВА. Уточните у поставщика.
  exactly-10-million:
    kind: warning
    when: yearly_kwh == 10000000
    text: Меню не даёт ясного ответа, какие варианты доступны при потреблении ровно 10 млн кВт·ч в год. Уточните у поставщика.
