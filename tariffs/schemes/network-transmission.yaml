# yaml-language-server: $schema=../json-schema/scheme.json
# One network company's transmission tariff: two parts per MWh, and their printed sum.
format: 1
extends: [consumption]
printed: [maintenance_part, losses_part]
symbols:
  maintenance_part:
    title: Содержание сетей
    notation: Т^{сод}
    unit: руб/МВт·ч
    by: [voltage]
    about: Часть одноставочного тарифа на передачу, которая идёт на содержание сетей.
    publisher: Региональный орган по тарифам.
  losses_part:
    title: Оплата потерь
    notation: Т^{пот}
    unit: руб/МВт·ч
    by: [voltage]
    about: Часть одноставочного тарифа на передачу, которая покрывает потери энергии в сетях.
    publisher: Региональный орган по тарифам.
  transmission_total:
    title: Тариф на передачу, всего
    notation: Т^{пер}
    unit: руб/МВт·ч
    by: [voltage]
    about: Сумма платы за содержание сетей и за потери.
    publisher: Региональный орган по тарифам.
    equals: maintenance_part + losses_part
lines:
  transmission:
    title: Передача электроэнергии
    notation: Т^{пер}
    cost: network
    rate: maintenance_part + losses_part
    volume: energy_kwh
options:
  one-rate:
    title: Одноставочный тариф на передачу
    about: Плата только за передачу, без стоимости самой энергии.
    lines: [transmission]
