# yaml-language-server: $schema=../json-schema/scheme.json
# Regulated business tariffs whose three zones are cheaper on Saturdays, Sundays and holidays.
format: 1
extends: [regulated-business]
printed: [saturday_factor]
symbols:
  saturday_factor:
    title: Коэффициент к пиковой ставке в субботу
    notation: К_{сб}
    about: На него умножают пиковую ставку рабочего дня. Ниже полупиковой ставка при этом не опускается.
    publisher: Региональный орган по тарифам.
  saturday_peak_kwh:
    title: Из пика — по субботам
    notation: V_{пик}^{сб}
    unit: кВт·ч
    role: detail
    about: Та часть потребления в пиковой зоне, что пришлась на субботы.
    publisher: Видна в почасовой выгрузке из счётчика или в счёте.
    example: 500
    otherwise:
      - formula: 0
        assumption: Субботний пик не указан, поэтому весь пик посчитан по ставке рабочего дня. Счёт может быть завышен.

lines:
  peak:
    title: Пик рабочих дней
    volume: zone_kwh.peak - saturday_peak_kwh
  saturday_peak:
    title: Пик по субботам
    notation: Ц_{пик}^{сб}
    zone: peak
    rate: max(three_zone_peak * saturday_factor, three_zone_half_peak)
    volume: saturday_peak_kwh

options:
  three-zones: {lines: [peak, saturday_peak, half_peak, night_of_three]}

rules:
  saturday-above-peak:
    kind: refusal
    options: [three-zones]
    when: saturday_peak_kwh > zone_kwh.peak
    field: saturday_peak_kwh
    text: Субботний пик ({saturday_peak_kwh}) — это часть всего пика ({zone_kwh.peak}) и не может быть больше него.
  sundays:
    kind: warning
    options: [three-zones]
    text: >-
      В воскресенья и праздники пик оплачивают как полупик, а полупик — как ночь. Калькулятор эти часы сам не переносит,
      даже из почасовых данных: укажите объёмы по зонам уже с переносом, иначе счёт будет завышен.
