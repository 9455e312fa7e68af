# yaml-language-server: $schema=../json-schema/scheme.json
# The price zones through June 2018: the markup is a percentage of every wholesale price.
format: 1
extends: [categories]
printed: [sales_return, regional_factor]
macros:
  price(x): x + round(x * sales_return * regional_factor, 2)
  additions(network): network + other_services
symbols:
  sales_return:
    title: Доходность продаж
    notation: ДП_{i,k}
    unit: "%"
    by: [subgroup]
    about: Процент, из которого получают сбытовую надбавку. Чем крупнее потребитель, тем он ниже.
    publisher: Региональный орган по тарифам.
  regional_factor:
    title: Коэффициент параметров деятельности
    notation: К_{k}^{рег}
    about: Множитель к доходности продаж, свой у каждого гарантирующего поставщика.
    publisher: Региональный орган по тарифам.
  household_markup:
    title: Сбытовая надбавка для населения
    notation: СН^{нас}
    unit: руб/кВт·ч
    about: Доля гарантирующего поставщика в тарифе для населения.
    publisher: Региональный орган по тарифам.
  losses_markup:
    title: Сбытовая надбавка для сетевых организаций
    notation: СН^{сет}
    unit: руб/кВт·ч
    about: Надбавка на энергию, которую сети покупают, чтобы возместить потери.
    publisher: Региональный орган по тарифам.
lines:
  household_markup: {id: markup, title: Сбытовая надбавка, notation: СН, cost: supplier, rate: household_markup, volume: energy_kwh}
  losses_markup: {id: markup, title: Сбытовая надбавка, notation: СН, cost: supplier, rate: losses_markup, volume: energy_kwh}
options:
  households:
    title: Надбавка для населения
    about: Только сбытовая надбавка, а не весь тариф.
    comparable: false
    only_if: [household_markup]
    lines: [household_markup]
  losses:
    title: Надбавка для сетевых организаций
    about: Только сбытовая надбавка на покупку потерь.
    comparable: false
    only_if: [losses_markup]
    lines: [losses_markup]
rules:
  rounded-markup:
    kind: assumption
    options: [1, 2, 3, 4, 5, 6]
    text: Надбавку к каждой оптовой цене мы округляем до копейки. У отрицательной цены она тоже отрицательна.
  markup-only:
    kind: warning
    options: [households, losses]
    text: Это только сбытовая надбавка — одна из частей цены, а не весь счёт за электроэнергию.
