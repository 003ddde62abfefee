# The national subsidy in yen per kWh, by billing month. Extra-high voltage never has one.
# Months after the last entry are unknown, not zero.
# The English programme names are translations, not official titles.
version: 1

subsidies:
  - first_month: 2019-11
    last_month: 2023-01
    low: 0
    high: 0
    source: the first programme began with the bills of 2023-02
  - first_month: 2023-02
    last_month: 2023-09
    low: 7.00
    high: 3.50
    programme: {ja: 電気・ガス価格激変緩和対策事業, en: Electricity and Gas Price Mitigation Programme}
    source: "kyuden.co.jp/press_h240426-1.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2023-10
    last_month: 2024-05
    low: 3.50
    high: 1.80
    programme: {ja: 電気・ガス価格激変緩和対策事業, en: Electricity and Gas Price Mitigation Programme}
    source: "kyuden.co.jp/press_h240426-1.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2024-06
    last_month: 2024-06
    low: 1.80
    high: 0.90
    programme: {ja: 電気・ガス価格激変緩和対策事業, en: Electricity and Gas Price Mitigation Programme}
    source: "kyuden.co.jp/press_h240426-1.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2024-07
    last_month: 2024-08
    low: 0.00
    high: 0.00
    source: "denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2024-09
    last_month: 2024-10
    low: 4.00
    high: 2.00
    programme: {ja: 酷暑乗り切り緊急支援, en: Emergency Support for Extreme Heat}
    source: "katsuden-co.jp/information/1088.html ; kyuden.co.jp/td_service_gekihenkanwa.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2024-11
    last_month: 2024-11
    low: 2.50
    high: 1.30
    programme: {ja: 酷暑乗り切り緊急支援, en: Emergency Support for Extreme Heat}
    source: "katsuden-co.jp/information/1088.html ; kyuden.co.jp/td_service_gekihenkanwa.html ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2024-12
    last_month: 2025-01
    low: 0.00
    high: 0.00
    source: "denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-02
    last_month: 2025-03
    low: 2.50
    high: 1.30
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "kyuden.co.jp/td_service_gekihenkanwa.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-04
    last_month: 2025-04
    low: 1.30
    high: 0.70
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "kyuden.co.jp/td_service_gekihenkanwa.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-05
    last_month: 2025-07
    low: 0.00
    high: 0.00
    source: "denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-08
    last_month: 2025-08
    low: 2.00
    high: 1.00
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "news.livedoor.com/article/detail/29368708/ ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-09
    last_month: 2025-09
    low: 2.40
    high: 1.20
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "news.livedoor.com/article/detail/29368708/ ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-10
    last_month: 2025-10
    low: 2.00
    high: 1.00
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "news.livedoor.com/article/detail/29368708/ ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2025-11
    last_month: 2026-01
    low: 0.00
    high: 0.00
    source: "denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2026-02
    last_month: 2026-03
    low: 4.50
    high: 2.30
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "tokorozawa-mirai.co.jp/?p=5821 ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2026-04
    last_month: 2026-04
    low: 1.50
    high: 0.80
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "tokorozawa-mirai.co.jp/?p=5821 ; github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; denkigas-gekihenkanwa.go.jp/business"
  - first_month: 2026-05
    last_month: 2026-07
    low: 0.00
    high: 0.00
    source: "github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html"
  - first_month: 2026-08
    last_month: 2026-08
    low: 3.50
    high: 1.80
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; github.com/kenjieda-eng/electricity-risk-simulator:src/app/business-electricity-retrospective/2026-08/page.tsx"
  - first_month: 2026-09
    last_month: 2026-09
    low: 4.50
    high: 2.30
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; github.com/kenjieda-eng/electricity-risk-simulator:src/app/business-electricity-retrospective/2026-08/page.tsx"
  - first_month: 2026-10
    last_month: 2026-10
    low: 3.50
    high: 1.80
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html ; github.com/kenjieda-eng/electricity-risk-simulator:src/app/business-electricity-retrospective/2026-08/page.tsx"
  - first_month: 2026-11
    last_month: 2026-11
    low: 0.00
    high: 0.00
    source: "github.com/riot0mint-rgb/ja_denki_simurate@d14cf81:scripts/fixtures/monthly-rates/energia-nencho-2026-10-14.html"
  - first_month: 2026-12
    last_month: 2026-12
    low: 0.00
    high: 0.00
    source: "two public GitHub projects, each quoting denkigas-gekihenkanwa.go.jp"
  - first_month: 2027-01
    last_month: 2027-01
    low: 1.00
    high: 0.50
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "two public GitHub projects, each quoting denkigas-gekihenkanwa.go.jp"
  - first_month: 2027-02
    last_month: 2027-03
    low: 4.50
    high: 2.30
    programme: {ja: 電気・ガス料金支援, en: Electricity and Gas Bill Support}
    source: "two public GitHub projects, each quoting denkigas-gekihenkanwa.go.jp"
