# 見本: the retailer's notice cut down to one page.
profile: ../retailer/2025-03.yaml
exports: []
customer_notice:
  blocks: [greeting, summary, units, bills, contact]
