- name: The free price at СН2 is the printed one, despite the slip in its worked line
  request: {document: lesk-2010-03, month: 2010-03, option: one-rate, voltage: СН2}
  expect: {rates: {energy: 3.36342}}

- name: The regulated share goes at the tariff and the rest at the free price
  request: {document: lesk-2010-03, month: 2010-03, option: two-rate, voltage: ВН,
            inputs: {energy_kwh: 1000, capacity_kw: 10, regulated_share: 0.4}}
  # 400 × 1.18530; 600 × 1.49169; 4 × 658.74963; 6 × 649.05897
  expect: {lines: {energy_regulated: 474.12, energy_free: 895.01, capacity_regulated: 2635, capacity_free: 3894.35}}

- name: A share is a fraction, not a percentage
  request: {document: lesk-2010-03, month: 2010-03, option: one-rate, voltage: ВН,
            inputs: {energy_kwh: 1000, regulated_share: 40}}
  refuses: regulated_share

- name: Losses need no voltage
  request: {document: lesk-2010-03, month: 2010-03, option: losses}
  expect: {rates: {energy: 1.62514}}

- name: Losses exist only under a supply contract
  request: {document: lesk-2010-03, month: 2010-03, part: sale, option: losses}
  refuses: option

- name: The one-rate hourly price spreads the weekday maxima over the month
  request: {document: lesk-2010-03, month: 2010-03, part: sale, option: one-rate-hourly, voltage: НН,
            inputs: {hourly_kwh: {else: 10, 1@12: 33, 6@12: 47}, planned_price: 0.7, unplanned_price: 0.9}}
  # 23 weekdays, the 6th a Saturday: N = (22 × 10 + 33) / 23 = 11, V = 7500; 0.1065 + 0.7 + 290.65224 × 11 / 7500
  expect: {rates: {planned: 1.23279, unplanned: 1.43279}}

- name: The free part is planned up to the plan and unplanned above it
  request: {document: lesk-2010-03, month: 2010-03, part: sale, option: two-rate-hourly, voltage: НН,
            inputs: {hourly_kwh: {else: 10, 1@12: 40}, plan_kwh: 10, regulated_share: 0.5, capacity_kw: 0,
                     planned_price: 0.8935, unplanned_price: 1.8935}}
  # The fee is 0.1065, so the rates are 1 and 2; planned 743 × 5 + 10, unplanned 20 − 10; 3735 × 0.58646
  expect: {lines: {planned: 3725, unplanned: 20, energy_regulated: 2190.43}}
