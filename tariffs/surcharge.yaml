# 再生可能エネルギー発電促進賦課金 in yen per kWh, by billing month. Months after the last entry are unknown.
version: 1

surcharges:
  - first_month: 2019-05
    last_month: 2020-04
    rate: 2.95
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2020-05
    last_month: 2021-04
    rate: 2.98
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2021-05
    last_month: 2022-04
    rate: 3.36
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2022-05
    last_month: 2023-04
    rate: 3.45
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2023-05
    last_month: 2024-04
    rate: 1.40
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2024-05
    last_month: 2025-04
    rate: 3.49
    source: "enjoy.ne.jp/~k-ichikawa/PV_solarFukakin.html"
  - first_month: 2025-05
    last_month: 2026-04
    rate: 3.98
    source: "github.com/SteveShin323/ha-octopus-energy-japan@61cc6b4:custom_components/octopus_energy_japan/data/adder_baseline.json"
  - first_month: 2026-05
    last_month: 2027-04
    rate: 4.18
    source: "github.com/SteveShin323/ha-octopus-energy-japan@61cc6b4:custom_components/octopus_energy_japan/data/adder_baseline.json"
