# yaml-language-server: $schema=../json-schema/scheme.json
# Household tariffs that rise over three ranges of monthly consumption. The visitor types the limits.
format: 1
extends: [household]

macros:
  first_range(total): min(total, first_range_kwh)
  second_range(total): max(min(total, second_range_kwh) - first_range_kwh, 0)
  third_range(total): max(total - second_range_kwh, 0)
  of_two(zone, in_range): round(zone * share(in_range, two_zones_kwh), 3)
  of_three(zone, in_range): round(zone * share(in_range, three_zones_kwh), 3)

symbols:
  one_rate: {by: [group, range]}
  two_zone_day: {by: [group, range]}
  two_zone_night: {by: [group, range]}
  three_zone_peak: {by: [group, range]}
  three_zone_half_peak: {by: [group, range]}
  three_zone_night: {by: [group, range]}
  first_range_kwh:
    title: Верхняя граница первого диапазона
    notation: L_{1}
    unit: кВт·ч
    role: volume
    by: [group]
    about: До этого месячного объёма включительно действует самая низкая цена.
    publisher: Ищите в квитанции или на сайте поставщика. Граница может зависеть от вида жилья и месяца.
    example: 1000
  second_range_kwh:
    title: Верхняя граница второго диапазона
    notation: L_{2}
    unit: кВт·ч
    role: volume
    by: [group]
    about: Всё, что потрачено за месяц сверх этого объёма, оплачивают по самой высокой цене.
    publisher: Ищите в квитанции или на сайте поставщика. Граница может зависеть от вида жилья и месяца.
    example: 2000
  two_zones_kwh:
    title: Потребление в двух зонах вместе
    notation: V^{2 зоны}
    unit: кВт·ч
    formula: zone_kwh.day + zone_kwh.night
    about: Сумма дня и ночи. По ней определяют диапазон потребления.
  three_zones_kwh:
    title: Потребление в трёх зонах вместе
    notation: V^{3 зоны}
    unit: кВт·ч
    formula: zone_kwh.peak + zone_kwh.half_peak + zone_kwh.night
    about: Сумма пика, полупика и ночи. По ней определяют диапазон потребления.

lines:
  energy_1:
    {title: "Электроэнергия, диапазон 1", notation: "Ц_{1}", at: {range: 1},
     rate: one_rate, volume: first_range(energy_kwh)}
  energy_2:
    {title: "Электроэнергия, диапазон 2", notation: "Ц_{2}", at: {range: 2},
     rate: one_rate, volume: second_range(energy_kwh)}
  energy_3:
    {title: "Электроэнергия, диапазон 3", notation: "Ц_{3}", at: {range: 3},
     rate: one_rate, volume: third_range(energy_kwh)}
  day_1:
    {title: "День, диапазон 1", notation: "Ц_{день,1}", zone: day, at: {range: 1},
     rate: two_zone_day, volume: "of_two(zone_kwh.day, first_range(two_zones_kwh))"}
  night_1:
    {title: "Ночь, диапазон 1", notation: "Ц_{ночь,1}", zone: night, at: {range: 1},
     rate: two_zone_night, volume: "of_two(zone_kwh.night, first_range(two_zones_kwh))"}
  day_2:
    {title: "День, диапазон 2", notation: "Ц_{день,2}", zone: day, at: {range: 2},
     rate: two_zone_day, volume: "of_two(zone_kwh.day, second_range(two_zones_kwh))"}
  night_2:
    {title: "Ночь, диапазон 2", notation: "Ц_{ночь,2}", zone: night, at: {range: 2},
     rate: two_zone_night, volume: "of_two(zone_kwh.night, second_range(two_zones_kwh))"}
  day_3:
    {title: "День, диапазон 3", notation: "Ц_{день,3}", zone: day, at: {range: 3},
     rate: two_zone_day, volume: "of_two(zone_kwh.day, third_range(two_zones_kwh))"}
  night_3:
    {title: "Ночь, диапазон 3", notation: "Ц_{ночь,3}", zone: night, at: {range: 3},
     rate: two_zone_night, volume: "of_two(zone_kwh.night, third_range(two_zones_kwh))"}
  peak_1:
    {title: "Пик, диапазон 1", notation: "Ц_{пик,1}", zone: peak, at: {range: 1},
     rate: three_zone_peak, volume: "of_three(zone_kwh.peak, first_range(three_zones_kwh))"}
  half_peak_1:
    {title: "Полупик, диапазон 1", notation: "Ц_{полупик,1}", zone: half_peak, at: {range: 1},
     rate: three_zone_half_peak, volume: "of_three(zone_kwh.half_peak, first_range(three_zones_kwh))"}
  night_of_three_1:
    {id: night_1, title: "Ночь, диапазон 1", notation: "Ц_{ночь,1}", zone: night, at: {range: 1},
     rate: three_zone_night, volume: "of_three(zone_kwh.night, first_range(three_zones_kwh))"}
  peak_2:
    {title: "Пик, диапазон 2", notation: "Ц_{пик,2}", zone: peak, at: {range: 2},
     rate: three_zone_peak, volume: "of_three(zone_kwh.peak, second_range(three_zones_kwh))"}
  half_peak_2:
    {title: "Полупик, диапазон 2", notation: "Ц_{полупик,2}", zone: half_peak, at: {range: 2},
     rate: three_zone_half_peak, volume: "of_three(zone_kwh.half_peak, second_range(three_zones_kwh))"}
  night_of_three_2:
    {id: night_2, title: "Ночь, диапазон 2", notation: "Ц_{ночь,2}", zone: night, at: {range: 2},
     rate: three_zone_night, volume: "of_three(zone_kwh.night, second_range(three_zones_kwh))"}
  peak_3:
    {title: "Пик, диапазон 3", notation: "Ц_{пик,3}", zone: peak, at: {range: 3},
     rate: three_zone_peak, volume: "of_three(zone_kwh.peak, third_range(three_zones_kwh))"}
  half_peak_3:
    {title: "Полупик, диапазон 3", notation: "Ц_{полупик,3}", zone: half_peak, at: {range: 3},
     rate: three_zone_half_peak, volume: "of_three(zone_kwh.half_peak, third_range(three_zones_kwh))"}
  night_of_three_3:
    {id: night_3, title: "Ночь, диапазон 3", notation: "Ц_{ночь,3}", zone: night, at: {range: 3},
     rate: three_zone_night, volume: "of_three(zone_kwh.night, third_range(three_zones_kwh))"}

options:
  one-rate:
    lines: [energy_1, energy_2, energy_3]
  two-zones:
    consumption: two_zones_kwh
    lines: [day_1, night_1, day_2, night_2, day_3, night_3]
  three-zones:
    consumption: three_zones_kwh
    lines: [peak_1, half_peak_1, night_of_three_1, peak_2, half_peak_2, night_of_three_2,
            peak_3, half_peak_3, night_of_three_3]

rules:
  limits-swapped:
    kind: refusal
    when: second_range_kwh < first_range_kwh
    field: second_range_kwh
    text: Граница второго диапазона ({second_range_kwh}) ниже границы первого ({first_range_kwh}). Проверьте обе.
  steps:
    kind: assumption
    text: По цене следующего диапазона мы считаем только то, что потрачено сверх границы. Самого правила мы не видели.
  ranges-among-zones:
    kind: assumption
    options: [two-zones, three-zones]
    text: >-
      Диапазон определён по общему потреблению за месяц и поделён между зонами суток пропорционально их объёмам,
      с округлением до 0,001 кВт·ч. Это наше допущение: поставщик может делить иначе.
