- name: Variant 1.1 settles each hour, with a kopeck off
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 1.1,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     planned_price: 80, limit_kwh: 100, plan_kwh: 150, hourly_kwh: {else: 150, 1@1: 200, 1@2: 120, 1@3: 40}}}
  # G = 110. Limited 71 940 × 1.3184; contract 36 000 × 1.89; up 50 × 2.09; down 30 × 1.10, none for the hour below the limit
  expect: {lines: {limited: 94845.70, contract: 68040, up: 104.50, down: -33}, consumption_kwh: 107910}
  says: под вопросом 94,50 руб.  # 50 × 1.89

- name: Variant 2.1 has no discount on hourly prices
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 2.1,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     planned_price: 80}}
  expect: {rates: {limited: 132.34, contract: 190, up: 210, down: 110}}

- name: A monthly variant credits what is left of the contract volume
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 2.2,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     limit_kwh: 1000, plan_kwh: 1500, energy_kwh: 1200}}
  expect: {lines: {limited: 1328.40, contract: 1000, up: 0, down: -330}}  # 1000 × 1.3284; 500 × 2; 300 × 1.10
  never_says: под вопросом

- name: Below the limit there is no credit, and the amount at stake is named
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 3,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     limit_kwh: 1000, plan_kwh: 1500, energy_kwh: 999}}
  expect: {lines: {contract: 1000, down: 0}}
  says: под вопросом 1 000,00 руб.

- name: The contract volume includes the limit
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 1.2,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     limit_kwh: 1000, plan_kwh: 500, energy_kwh: 999}}
  refuses: plan_kwh

- name: An unlimited variant prices advance payments
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 1.3,
            inputs: {energy_kwh: 500, plan_kwh: 500}}
  expect: {lines: {energy: 820}}  # 500 × 1.64
  says: авансовым платежам

- name: An unlimited variant has no price above the contract volume
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 4,
            inputs: {energy_kwh: 501, plan_kwh: 500}}
  refuses: energy_kwh

- name: A large consumer gets 1.1 by default
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     planned_price: 80, connected_kva: 800, yearly_kwh: 11000000}}
  expect: {option: 1.1, eligible: true}

- name: A small consumer gets 3 by default
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     connected_kva: 700}}
  expect: {option: 3, eligible: true}

- name: A small consumer with hourly planning gets 2.1
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН,
            inputs: {cap_price: 200, wholesale: 90, transmission: 60, unplanned_price: 100, compensation_price: 50,
                     planned_price: 80, connected_kva: 700, hourly_planning: да}}
  expect: {option: 2.1, eligible: true}

- name: Variant 4 is closed above 10 million kWh
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 4,
            inputs: {connected_kva: 800, yearly_kwh: 11000000}}
  expect: {eligible: false}
  says: для вас действует другой вариант

- name: Exactly 750 kVA is left undecided
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 4,
            inputs: {connected_kva: 750}}
  expect: {eligible: true}
  says: ровно 750 кВА

- name: Exactly 10 million kWh is left undecided
  request: {document: izhora-2008-q4, month: 2008-11, voltage: ВН, option: 1.3,
            inputs: {yearly_kwh: 10000000}}
  expect: {eligible: true}
  says: ровно 10 млн
