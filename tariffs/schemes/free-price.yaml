# yaml-language-server: $schema=../json-schema/scheme.json
# 2010: a share of each volume is sold at the regulated tariff, and the rest at a free price.
format: 1
extends: [consumption]
printed: [one_rate_tariff, energy_tariff, capacity_tariff, one_rate_purchase, energy_purchase, capacity_purchase,
          one_rate_wholesale, energy_wholesale, capacity_wholesale, hourly_capacity_price]

macros:
  fee(tariff, purchase): max(tariff - purchase, 0)
  free_one_rate_price: fee(one_rate_tariff, one_rate_purchase) + one_rate_wholesale
  free_energy_price: fee(energy_tariff, energy_purchase) + energy_wholesale
  free_capacity_price: fee(capacity_tariff, capacity_purchase) + capacity_wholesale
  free_losses_price: fee(losses_tariff, one_rate_purchase) + one_rate_wholesale
  one_rate_hourly(price): fee(one_rate_tariff, one_rate_purchase) + price + hourly_capacity_price * mean_daily_peak / hourly_total
  regulated(volume): volume * regulated_share
  free(volume): volume * (1 - regulated_share)

symbols:
  one_rate_tariff: {title: Одноставочный тариф, notation: "Т^{одност}", unit: руб/кВт·ч, by: [voltage], publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена киловатт-часа, в которую уже входит мощность."}
  energy_tariff: {title: "Двухставочный тариф, энергия", notation: "Т^{э}", unit: руб/кВт·ч, by: [voltage], publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена киловатт-часа для тех, кто платит за мощность отдельно."}
  capacity_tariff: {title: "Двухставочный тариф, мощность", notation: "Т^{м}", unit: руб/кВт·мес, by: [voltage], publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена киловатта мощности за месяц."}
  losses_tariff: {title: Тариф для сетевой организации, notation: "Т^{потери}", unit: руб/кВт·ч, publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена энергии, которую сети покупают для возмещения потерь."}
  one_rate_purchase: {title: "Средневзвешенный тариф покупки, одноставочный", notation: "Т_{пок}^{одност}", unit: руб/кВт·ч, publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена, по которой поставщик покупает энергию вместе с мощностью."}
  energy_purchase: {title: "Средневзвешенный тариф покупки, энергия", notation: "Т_{пок}^{э}", unit: руб/кВт·ч, publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена, по которой поставщик покупает энергию без мощности."}
  capacity_purchase: {title: "Средневзвешенный тариф покупки, мощность", notation: "Т_{пок}^{м}", unit: руб/кВт·мес, publisher: Региональная энергетическая комиссия.,
    about: "Регулируемая цена, по которой поставщик покупает мощность."}
  one_rate_wholesale: {title: "Свободная оптовая цена, одноставочная", notation: "S_{своб}^{одност}", unit: руб/кВт·ч, publisher: "АТС, каждый месяц.",
    about: "Нерегулируемая оптовая цена энергии вместе с мощностью."}
  energy_wholesale: {title: "Свободная оптовая цена, энергия", notation: "S_{своб}^{э}", unit: руб/кВт·ч, publisher: "АТС, каждый месяц.",
    about: "Нерегулируемая оптовая цена энергии без мощности."}
  capacity_wholesale: {title: "Свободная оптовая цена, мощность", notation: "S_{своб}^{м}", unit: руб/кВт·мес, publisher: "АТС, каждый месяц.",
    about: "Нерегулируемая оптовая цена киловатта мощности за месяц."}
  hourly_capacity_price:
    title: Свободная цена мощности для почасового расчёта
    notation: S_{нерег}^{мощн}
    unit: руб/кВт·мес
    publisher: АТС, каждый месяц.
    about: Цена мощности, которую при почасовом расчёте включают в одноставочную цену.
  free_one_rate:
    title: Свободная цена, одноставочная
    notation: S_{нерег}^{одност}
    unit: руб/кВт·ч
    by: [voltage]
    equals: free_one_rate_price
    publisher: Поставщик, каждый месяц.
    about: Напечатанная в сообщении нерегулируемая цена энергии вместе с мощностью.
  free_energy:
    title: Свободная цена, энергия
    notation: S_{нерег}^{э}
    unit: руб/кВт·ч
    by: [voltage]
    equals: free_energy_price
    publisher: Поставщик, каждый месяц.
    about: Напечатанная в сообщении нерегулируемая цена энергии без мощности.
  free_capacity:
    title: Свободная цена, мощность
    notation: S_{нерег}^{м}
    unit: руб/кВт·мес
    by: [voltage]
    equals: free_capacity_price
    publisher: Поставщик, каждый месяц.
    about: Напечатанная в сообщении нерегулируемая цена мощности.
  free_losses:
    title: Свободная цена для сетевой организации
    notation: S_{нерег}^{потери}
    unit: руб/кВт·ч
    equals: free_losses_price
    publisher: Поставщик, каждый месяц.
    about: Напечатанная в сообщении нерегулируемая цена энергии для возмещения потерь.
  planned_price:
    title: Оптовая цена запланированных объёмов
    notation: S_{срц}^{план}
    unit: руб/кВт·ч
    shape: hourly
    publisher: АТС, каждый месяц.
    example: 0,75
    about: Почасовая оптовая цена для потребления в пределах плана.
  unplanned_price:
    title: Оптовая цена незапланированных объёмов
    notation: S_{срц}^{неплан}
    unit: руб/кВт·ч
    shape: hourly
    publisher: АТС, каждый месяц.
    example: 0,85
    about: Почасовая оптовая цена для потребления сверх плана.
  regulated_share:
    title: Доля объёма по регулируемому тарифу
    notation: β
    role: volume
    maximum: 1
    about: Число от 0 до 1. Например, 0,4 — это 40 % объёма по тарифу и 60 % по свободной цене.
    publisher: Поставщик определял её каждый месяц. Ищите в счёте; в документе её нет.
    example: 0,4
  hourly_total: {title: Потребление за месяц, notation: V, unit: кВт·ч, formula: sum(hourly_kwh),
    about: "Сумма почасовых объёмов. На неё раскладывают стоимость мощности."}
  mean_daily_peak:
    title: Фактическая мощность
    notation: N^{факт}
    unit: кВт
    about: Среднее из суточных максимумов с понедельника по пятницу.
    formula: round(weekday_peaks(hourly_kwh), 3)
    assumption: Фактическую мощность мы округляем до 0,001 кВт. Праздник, выпавший на будни, считается рабочим днём.

lines:
  one_rate_regulated: {id: energy_regulated, title: Энергия по тарифу, rate: one_rate_tariff, volume: regulated(energy_kwh)}
  one_rate_free:
    id: energy_free
    rate_id: energy
    title: Энергия по свободной цене
    notation: S_{нерег}^{одност}
    rate: free_one_rate_price
    volume: free(energy_kwh)
  energy_regulated: {title: Энергия по тарифу, rate: energy_tariff, volume: regulated(energy_kwh)}
  energy_free:
    rate_id: energy
    title: Энергия по свободной цене
    notation: S_{нерег}^{э}
    rate: free_energy_price
    volume: free(energy_kwh)
  capacity_regulated: {title: Мощность по тарифу, cost: capacity, rate: capacity_tariff, volume: regulated(capacity_kw)}
  capacity_free:
    rate_id: capacity
    title: Мощность по свободной цене
    notation: S_{нерег}^{м}
    cost: capacity
    rate: free_capacity_price
    volume: free(capacity_kw)
  losses_regulated: {id: energy_regulated, title: Потери по тарифу, rate: losses_tariff, volume: regulated(energy_kwh)}
  losses_free:
    id: energy_free
    rate_id: energy
    title: Потери по свободной цене
    notation: S_{нерег}^{потери}
    rate: free_losses_price
    volume: free(energy_kwh)
  one_rate_hourly_regulated: {id: energy_regulated, title: Энергия по тарифу, rate: one_rate_tariff, volume: regulated(hourly_total)}
  two_rate_hourly_regulated: {id: energy_regulated, title: Энергия по тарифу, rate: energy_tariff, volume: regulated(hourly_total)}
  one_rate_planned:
    id: planned
    title: Свободная часть в пределах плана
    notation: S_{нерег}^{план}
    rate: one_rate_hourly(planned_price)
    volume: min(free(hourly_kwh), plan_kwh)
  one_rate_unplanned:
    id: unplanned
    title: Свободная часть сверх плана
    notation: S_{нерег}^{неплан}
    rate: one_rate_hourly(unplanned_price)
    volume: max(free(hourly_kwh) - plan_kwh, 0)
  two_rate_planned:
    id: planned
    title: Свободная часть в пределах плана
    notation: S_{нерег}^{план}
    rate: fee(energy_tariff, energy_purchase) + planned_price
    volume: min(free(hourly_kwh), plan_kwh)
  two_rate_unplanned:
    id: unplanned
    title: Свободная часть сверх плана
    notation: S_{нерег}^{неплан}
    rate: fee(energy_tariff, energy_purchase) + unplanned_price
    volume: max(free(hourly_kwh) - plan_kwh, 0)

options:
  one-rate:
    title: Одноставочный тариф
    about: Платят только за энергию.
    requires: Подходит любой счётчик.
    lines: [one_rate_regulated, one_rate_free]
  two-rate:
    title: Двухставочный тариф
    about: Платят отдельно за энергию и за мощность.
    requires: Нужен учёт мощности.
    lines: [energy_regulated, energy_free, capacity_regulated, capacity_free]
  one-rate-hourly:
    title: Одноставочный, почасовой расчёт
    about: Своя цена на каждый час. Стоимость мощности входит в цену энергии.
    requires: Нужны счётчик с почасовым учётом и почасовой план.
    lines: [one_rate_hourly_regulated, one_rate_planned, one_rate_unplanned]
  two-rate-hourly:
    title: Двухставочный, почасовой расчёт
    about: Своя цена энергии на каждый час и отдельная плата за мощность.
    requires: Нужны счётчик с почасовым учётом и почасовой план.
    lines: [two_rate_hourly_regulated, two_rate_planned, two_rate_unplanned, capacity_regulated, capacity_free]
  losses:
    title: Потери сетевой организации
    about: Цена энергии, которую сети покупают, чтобы возместить потери.
    comparable: false
    only_if: [losses_tariff]
    lines: [losses_regulated, losses_free]

rules:
  regulated-share:
    kind: assumption
    text: >-
      Документ даёт только цены. Счёт мы составляем так: указанная доля каждого объёма идёт по тарифу, остальное —
      по свободной цене. Доли объёма не округляются.
  hourly-split:
    kind: assumption
    options: [one-rate-hourly, two-rate-hourly]
    text: >-
      В каждый час с планом сравнивается только свободная часть потребления: в пределах плана она идёт по цене
      запланированных объёмов, сверх него — по цене незапланированных.
  no-consumption:
    kind: refusal
    options: [one-rate-hourly]
    when: hourly_total == 0
    field: hourly_kwh
    text: Потребление за месяц равно нулю, а формула цены делит на него. Проверьте почасовые данные.
