- name: A two-rate tariff joins a row in kopecks and a row in roubles
  request: {document: jewish-ao-2008-12-5-p, month: 2009-03, group: other, option: two-rate, voltage: ВН,
            inputs: {energy_kwh: 10000, capacity_kw: 20}}
  # 10 000 × 0.4128; 20 × 1159.714; VAT 18 % of 27 322.28
  expect: {lines: {energy: 4128, capacity: 23194.28}, vat: 4918.01}

- name: A dash is no tariff
  request: {document: primorye-2007-38-7, month: 2008-03, group: other, option: two-rate, voltage: НН}
  refuses: voltage
  says: прочерк

- name: A group has only the options printed for it
  request: {document: primorye-2007-38-7, month: 2008-03, group: budget, option: two-rate, voltage: ВН}
  refuses: option

- name: Saturday's peak costs 0,7 of the weekday's
  request: {document: primorye-2007-38-7, month: 2008-03, group: other, option: three-zones, voltage: ВН,
            inputs: {zone_kwh: {peak: 1000, half_peak: 2000, night: 500}, saturday_peak_kwh: 100}}
  # 900 × 3.56; 100 × 0.7 × 3.56; 2000 × 1.94; 500 × 0.97
  expect: {lines: {peak: 3204, saturday_peak: 249.20, half_peak: 3880, night: 485}}
  says: В воскресенья и праздники

- name: With no Saturday volume the whole peak is a weekday's, and the result says so
  request: {document: primorye-2008-34-6, month: 2009-03, group: budget, option: three-zones, voltage: НН,
            inputs: {zone_kwh: {peak: 1000, half_peak: 0, night: 0}}}
  expect: {lines: {peak: 4100, saturday_peak: 0}}
  says: Счёт может быть завышен

- name: Saturday's peak cannot exceed the whole peak
  request: {document: primorye-2008-34-6, month: 2009-03, group: budget, option: three-zones, voltage: НН,
            inputs: {zone_kwh: {peak: 100, half_peak: 0, night: 0}, saturday_peak_kwh: 101}}
  refuses: saturday_peak_kwh

- name: Heating has its own day and night
  request: {document: primorye-2008-34-6, month: 2009-01, group: other, option: heating, voltage: СН2,
            inputs: {zone_kwh: {day: 100, night: 1000}}}
  expect: {lines: {day: 583, night: 1530}}

- name: VAT on the networks' losses is added, with the reason
  request: {document: primorye-2008-34-6, month: 2009-01, group: network-losses, option: one-rate, voltage: ВН,
            inputs: {energy_kwh: 10000}}
  expect: {net: 12793, vat: 2302.74}
  says: Мы начисляем НДС сверху

- name: A profile is split by the zone hours that the visitor gives
  request: {document: jewish-ao-2008-12-5-p, month: 2009-04, group: budget, option: three-zones, voltage: НН,
            inputs: {hourly_kwh: 10, zone_hours: {night: 0-8, peak: "9-12, 20-23"}}}
  # 30 days of 8 night, 6 peak and 10 half-peak hours: 2400 × 1.387; 1800 × 5.956; 3000 × 2.5
  expect: {lines: {night: 3328.80, peak: 10720.80, half_peak: 7500}}

- name: The summer camps' row already includes VAT
  request: {document: khabarovsk-2008-54-4, month: 2009-07, group: summer-camps, option: one-rate, voltage: НН,
            inputs: {energy_kwh: 1000}}
  expect: {vat: 0, total: 1720}
  says: только начало действия

- name: The summer camps' row holds only in summer
  request: {document: khabarovsk-2008-54-4, month: 2009-09, group: summer-camps, option: one-rate, voltage: НН}
  refuses: month

- name: An act with no end date is not stretched into the next year
  request: {document: khabarovsk-2008-54-4, month: 2010-01, group: other, option: one-rate, voltage: НН}
  refuses: month

- name: Kamchatka has a tariff at generator voltage
  request: {document: kamchatka-2022-517, month: 2023-06, group: other, voltage: ГН, inputs: {energy_kwh: 1000}}
  expect: {net: 7133, total: 8559.60}

- name: Transmission is maintenance plus losses, per MWh
  request: {document: st-petersburg-2006-157-r, month: 2007-05, voltage: СН2, inputs: {energy_kwh: 50000}}
  expect: {rates: {transmission: 492.62}, net: 24631}  # the printed total; 50 × 492.62
