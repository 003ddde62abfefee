# 見本: the prices and the subsidy come from the catalogue.
profile: profile.yaml
month: 2026-03
issued: 2026-01-29
