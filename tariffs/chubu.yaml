# 中部エリア. Months are billing months; amounts are yen with 10% tax. The format is in docs/tariffs.md.
version: 1

areas:
  chubu:
    name: {ja: 中部, en: Chubu}
    order: 4
    jepx: 中部

tariffs:
  chubu/low-regulated:
    name: {ja: 低圧（規制料金）, en: Low voltage (regulated)}
    voltage: low
    versions:
      - first_month: 2019-11
        alpha: 0.0275
        beta: 0.4792
        gamma: 0.4275
        base_price: 45900
        base_unit: 0.233
        cap: 68900
        checked_until: 2026-10
        source: "enesele.com/column/51 zeroen-denki.com/fuel_cost_adjustment_price/keisan.php"

  chubu/low:
    name: {ja: 低圧（自由料金）, en: Low voltage (free market)}
    like: chubu/low-regulated
    uncapped: true

plans:
  chubu/lighting-b:
    name: {ja: 従量電灯B, en: Metered Lighting B}
    tariff: chubu/low-regulated
    versions:
      - first_month: 2024-05
        last_month: 2026-11
        effective: 2024-04-01
        fixed_charge: 963.42
        amperes: 30
        tiers: [{up_to: 120, rate: 21.20}, {up_to: 300, rate: 25.67}, {rate: 28.62}]
        model_kwh: 260
        debit_discount: 55
        source: "github.com/Soshi-1114/kurashi-map"
      - first_month: 2026-12
        effective: 2026-11-01
        fixed_charge: 1343.76
        amperes: 30
        tiers: [{up_to: 120, rate: 21.25}, {up_to: 300, rate: 25.73}, {rate: 28.68}]
        model_kwh: 260
        debit_discount: 55
        inferred: [debit_discount]
        source: "github.com/denkidaikeisan/japan-denkidai-tariffs-2026"
