# 見本: a made-up retailer in all ten areas, whose plans follow each area's regulated rates with no cap.
version: 1
issuer: {ja: 見本あかねエナジー株式会社, en: Mihon Akane Energy Co.}
sample: true
documents: [customer-notice]
brand: {logo: logo.svg, colour: "#8c1d40", accent: "#e07b00"}
style: {minus: −, amounts: decimal, dates: western}
contact:
  name: {ja: あかねサポートデスク, en: Akane Support Desk}
  phone: 0570-000-000
  hours: {ja: 毎日 8:00～20:00, en: 8:00–20:00 every day}
  email: support@example.com
wording:
  notice.addressee: {ja: あかねでんきをご契約の皆さまへ}
# The made-up issuer has checked these against its own 約款.
verified:
  {hokkaido/low: 2026-03, tohoku/low: 2026-03, chugoku/low: 2026-03, shikoku/low: 2026-03,
   kyushu/low: 2026-03, okinawa/low: 2026-03}
sections:
  - tariffs: [hokkaido/low, tohoku/low, tokyo/low, chubu/low, hokuriku/low,
              kansai/low, chugoku/low, shikoku/low, kyushu/low, okinawa/low]
    model_bill:
      - hokkaido/lighting-b
      - tohoku/lighting-b
      - {plan: tokyo/lighting-b, usage: [120, 200, 300, 400, 500]}
      - chubu/lighting-b
      - hokuriku/lighting-b
      - kansai/lighting-a
      - chugoku/lighting-a
      - shikoku/lighting-a
      - kyushu/lighting-b
      - okinawa/lighting
    history_url: https://example.com/akane/adjustment/
