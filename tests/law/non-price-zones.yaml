- name: Exactly 670 kW belongs to the middle subgroup
  request: {document: primorye-2018-72-25, part: 1, option: 1, month: 2019-07, voltage: НН, max_power_kw: 670,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  expect: {rates: {energy: 5016.86}, missing: [energy_kwh], total: null}  # 1500 + 50 + 3091.17 + 3 + 366.95 + 5.74

- name: Just under 670 kW pays the highest markup, and June is the first half-year
  request: {document: primorye-2018-72-25, option: 1, month: 2019-06, voltage: НН, max_power_kw: 669.99,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3, energy_kwh: 1000}}
  # 1500 + 50 + 3009.3 + 3 + 253.05 + 5.23 = 4820.58; VAT 20 % = 964.116
  expect: {rates: {energy: 4820.58}, net: 4820.58, vat: 964.12, total: 5784.70, eligible: true}
  says: ПАО «ДЭК»

- name: Exactly 10 MW belongs to the largest subgroup, which may not choose category 1
  request: {document: primorye-2018-72-25, option: 1, month: 2019-01, voltage: ВН, max_power_kw: 10000,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  expect: {rates: {energy: 3264.43}, eligible: false}  # 1500 + 50 + 1606.6 + 3 + 99.60 + 5.23
  says: только четвёртую или шестую

- name: Note 7 fixes the markup of the reseller, so a typed one is set aside aloud
  request: {document: primorye-2018-72-25, option: 1, month: 2019-01, voltage: ВН, max_power_kw: 100,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3, reseller_markup: 99}}
  expect: {rates: {energy: 3417.88}}  # 1500 + 50 + 1606.6 + 3 + 253.05 + 5.23
  says: введённое значение не учтено

- name: Appendix 2 has no retail generation and falls back on the markup of appendix 1
  request: {document: primorye-2018-72-25, part: 2, option: 1, month: 2019-03, voltage: СН1, max_power_kw: 800,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  expect: {rates: {energy: 4204.59}}  # 1500 + 2533.04 + 3 + 168.55
  says: 168,55 руб/МВт·ч

- name: A markup in appendix 2 above that of the guaranteeing supplier draws a warning
  request: {document: primorye-2018-72-25, part: 2, option: 1, month: 2019-03, voltage: СН1, max_power_kw: 800,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3, reseller_markup: 200}}
  expect: {rates: {energy: 4236.04}}  # 1500 + 2533.04 + 3 + 200
  says: выше надбавки гарантирующего поставщика (168,55

- name: Category 2 prices each zone with the same additions
  request: {document: primorye-2018-72-25, option: 2, month: 2019-03, voltage: СН2, max_power_kw: 100,
            inputs: {retail_generation: 50, other_services: 3, wholesale_zones: {night: 1000, day: 2000},
                     zone_kwh: {night: 500, day: 1000}}}
  # A = 50 + 2746.14 + 3 + 253.05 + 5.23 = 3057.42
  expect: {rates: {night: 4057.42, day: 5057.42, peak: absent}, lines: {night: 2028.71, day: 5057.42}}

- name: A profile is split into zones by the hours that the visitor gives
  request: {document: primorye-2018-72-25, option: 2, month: 2019-03, voltage: СН2, max_power_kw: 100,
            inputs: {retail_generation: 50, other_services: 3, wholesale_zones: {night: 1000, half_peak: 2000, peak: 3000},
                     hourly_kwh: {else: 1, 1@7: 3, 1@8: 5}, zone_hours: {night: 23-7, peak: "8-11, 17-21"}}}
  # Night 8 × 31 + 2 = 250 kWh, peak 7 × 31 = 217, half-peak 9 × 31 + 4 = 283; each at its price + 3057.42
  expect: {lines: {night: 1014.36, half_peak: 1431.25, peak: 1314.46}}

- name: Prices of two zones do not fit volumes of three
  request: {document: primorye-2018-72-25, option: 2, month: 2019-03, voltage: СН2, max_power_kw: 100,
            inputs: {wholesale_zones: {night: 1000, day: 2000}, zone_kwh: {night: 1, half_peak: 1, peak: 1}}}
  refuses: zone_kwh

- name: Category 3 pays for the mean load in the peak hours, numbered from 1
  request: {document: primorye-2018-72-25, option: 3, month: 2019-03, voltage: СН2, max_power_kw: 500,
            inputs: {retail_generation: 50, other_services: 3, capacity_price: 600000, wholesale_hourly: {else: 1000, 4@11: 2000},
                     hourly_kwh: {else: 100, 4@11: 300, 5@9: 200, 5@22: 500}, peak_hours: {2019-03-04: 11, 2019-03-05: 12}}}
  # 75 100 kWh × 4.05742 + 300 × 1 = 305 012.242; capacity (300 + 100) / 2 = 200 kW × 600
  expect: {lines: {energy: 305012.24, capacity: 120000, network: absent}, rates: {energy: absent}}

- name: Category 4 pays the loss rate, and the network for daily maxima inside the window
  request: {document: primorye-2018-72-25, option: 4, month: 2019-03, voltage: СН2, max_power_kw: 500,
            inputs: {retail_generation: 50, other_services: 3, capacity_price: 600000, wholesale_hourly: 1000, peak_window: "8-11,16-21",
                     hourly_kwh: {else: 100, 4@11: 300, 5@9: 200, 5@22: 500}, peak_hours: {2019-03-04: 11, 2019-03-05: 12}}}
  # 75 100 × (1000 + 50 + 183.4 + 3 + 253.05 + 5.23) / 1000; hour 22 is outside: (300 + 200) / 2 × 1104.99504
  expect: {lines: {energy: 112250.47, capacity: 120000, network: 276248.76}, estimate: true}

- name: Category 5 charges deviations both ways, and a negative imbalance lowers the bill
  request: {document: primorye-2018-72-25, option: 5, month: 2019-03, voltage: СН2, max_power_kw: 500,
            inputs: {retail_generation: 50, other_services: 3, capacity_price: 600000, day_ahead: 1000, up: 200, down: 100, imbalance: -50,
                     hourly_kwh: {else: 100, 1@1: 400, 2@1: 0}, plan_kwh: 100, capacity_kw: 100}}
  # Up 300 kWh × 0.2, down 100 × 0.1, imbalance 400 × −0.05; energy is the actual 74 600 kWh × 4.05742
  expect: {lines: {energy: 302683.53, up: 60, down: 10, imbalance: -20, imbalance_day_ahead: absent}}

- name: The decree ends with 2019
  request: {document: primorye-2018-72-25, option: 1, month: 2020-01, voltage: НН, max_power_kw: 100,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  refuses: month
  says: с 1 января 2019 года по 31 декабря 2019 года

- name: Arkhangelsk takes the markup of the reseller from the contract
  request: {document: arkhangelsk-2022-15-e-1, option: 1, month: 2022-03, voltage: СН2, max_power_kw: 100,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3, reseller_markup: 70}}
  expect: {rates: {energy: 5605.99}}  # 1500 + 50 + 3517.87 + 3 + 465.12 + 70
  says: «РУСЭНЕРГОРЕСУРС» назван в заголовке
  never_says: 1 декабря

- name: Arkhangelsk has no price without that markup
  request: {document: arkhangelsk-2022-15-e-1, option: 1, month: 2022-03, voltage: СН2, max_power_kw: 100,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  refuses: reseller_markup

- name: February 2022 precedes the amendment
  request: {document: arkhangelsk-2022-15-e-1, option: 1, month: 2022-02, voltage: СН2, max_power_kw: 100,
            inputs: {wholesale: 1500, retail_generation: 50, other_services: 3}}
  refuses: month
  says: 87-э/8

- name: December 2022 warns of the early indexation
  request: {document: arkhangelsk-2022-15-e-1, option: 6, month: 2022-12, voltage: НН, max_power_kw: 700,
            inputs: {retail_generation: 50, other_services: 3, capacity_price: 600000, reseller_markup: 70, day_ahead: 1000, up: 1, down: 1, imbalance: 1}}
  expect: {rates: {energy: 1856.93, network: 1353201.50}}  # 1000 + 50 + 541.95 + 3 + 191.98 + 70
  says: на 1 декабря 2022 года

- name: Appendix 7 is shown but not priced
  request: {document: arkhangelsk-2022-15-e-1, part: 7, option: 4, month: 2022-03}
  refuses: part
