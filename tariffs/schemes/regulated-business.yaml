# yaml-language-server: $schema=../json-schema/scheme.json
# Final tariffs that a regulator sets for businesses, by group and voltage. A document prints the options that it has.
format: 1
extends: [consumption, meter-tariffs]
symbols:
  one_rate: {by: [group, voltage]}
  two_zone_day: {by: [group, voltage]}
  two_zone_night: {by: [group, voltage]}
  three_zone_peak: {by: [group, voltage]}
  three_zone_half_peak: {by: [group, voltage]}
  three_zone_night: {by: [group, voltage]}
  capacity_rate:
    title: "Двухставочный тариф: плата за мощность"
    notation: Т^{мощн}
    unit: руб/кВт·мес
    by: [group, voltage]
    about: Часть двухставочного тарифа, которую платят за каждый киловатт мощности в месяц.
    publisher: Региональный орган по тарифам.
    example: 800
  energy_rate:
    title: "Двухставочный тариф: плата за энергию"
    notation: Т^{эн}
    unit: руб/кВт·ч
    by: [group, voltage]
    about: Часть двухставочного тарифа, которую платят за каждый киловатт-час.
    publisher: Региональный орган по тарифам.
  heating_night:
    title: "Отопление и горячая вода: ночь"
    notation: Т_{ночь}^{отопл}
    unit: руб/кВт·ч
    by: [group, voltage]
    about: Ночная цена энергии, которая идёт на отопление и горячее водоснабжение.
    publisher: Региональный орган по тарифам.
  heating_day:
    title: "Отопление и горячая вода: остальное время"
    notation: Т_{день}^{отопл}
    unit: руб/кВт·ч
    by: [group, voltage]
    about: Цена энергии для отопления и горячего водоснабжения вне ночной зоны.
    publisher: Региональный орган по тарифам.
  energy_kwh:
    otherwise:
      - formula: sum(hourly_kwh)
      - formula: zone_kwh.day + zone_kwh.night
  zone_kwh.day:
    otherwise:
      - formula: zone_kwh.peak + zone_kwh.half_peak
      - formula: energy_kwh - zone_kwh.night
  zone_hours.night:
    publisher: Если часы зон нам известны, они есть в примечаниях на странице документа. Иначе спросите у поставщика.
  zone_hours.peak:
    publisher: Если часы зон нам известны, они есть в примечаниях на странице документа. Иначе спросите у поставщика.

lines:
  two_rate_energy: {id: energy, title: Электроэнергия, notation: "Ц^{Э}", rate: energy_rate, volume: energy_kwh}
  capacity: {title: Мощность, notation: "Ц^{М}", cost: capacity, rate: capacity_rate, volume: capacity_kw}
  heating_day:
    {id: day, title: Остальное время суток, notation: "Ц_{день}", zone: day, rate: heating_day, volume: zone_kwh.day}
  heating_night: {id: night, title: Ночь, notation: "Ц_{ночь}", zone: night, rate: heating_night, volume: zone_kwh.night}

options:
  one-rate: {title: Одноставочный тариф}
  two-zones: {title: Тариф по двум зонам суток}
  three-zones: {title: Тариф по трём зонам суток}
  two-rate:
    title: Двухставочный тариф
    about: Энергию и мощность оплачивают отдельно.
    requires: Нужно знать оплачиваемую мощность; как её определяли, наш источник не говорит.
    only_if: [capacity_rate, energy_rate]
    lines: [two_rate_energy, capacity]
  heating:
    title: Отопление и горячая вода
    about: Отдельный тариф только для той энергии, что идёт на отопление и горячее водоснабжение.
    requires: Нужен счётчик, который отдельно считает ночь.
    comparable: false
    only_if: [heating_day, heating_night]
    zone_sets: [[night, day]]
    lines: [heating_day, heating_night]

rules:
  zones-overlap:
    kind: refusal
    options: [three-zones]
    when: overlap(zone_hours.night, zone_hours.peak) > 0
    field: zone_hours
    text: Один и тот же час попал и в ночную, и в пиковую зону. Оставьте его в одной.

checks:
  heating-night-above-day: {when: heating_night > heating_day, text: ночная ставка выше дневной}
  energy-above-one-rate:
    when: energy_rate > one_rate
    text: плата за энергию в двухставочном тарифе выше одноставочного тарифа
