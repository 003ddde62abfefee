# 見本: the cap in force, nested sections, and a tariff that is only applied for.
profile: profile.yaml
month: 2023-06
issued: 2023-04-27
fuel_prices:
  2023-06: {crude: 72625, lng: 117760, coal: 47001}
  2023-05: {crude: 76242, lng: 127258, coal: 49648}
style: {subsidy_sign: true}
wording:
  press.subsidy: |-
    2023年2月分（1月のご使用分）から、{programme}による値引き（{rates}）を単価に反映しています。毎月1日に検針する高圧のお客さまは、2023年2月のご使用分からが対象です。
sections:
  - heading: 規制部門のお客さま
    sections:
      - heading: 現行の特定小売供給約款による場合
        tariffs: [shikoku/low-regulated@2023-05]
        model_bill: {plan: shikoku/lighting-a@2023-05, kwh: 260}
        remarks:
          - 申請中の約款が認可された場合、この単価の適用は実施日の前日までとなり、実際のお支払い額は上の金額から変わることがあります。
      - heading: 変更認可を申請中の特定小売供給約款による場合
        applied_for: true
        tariffs: [shikoku/low-regulated@2023-07]
        model_bill:
          plan: shikoku/lighting-a@2023-07
          kwh: 260
          # The rates applied for are not public. This amount was solved from the published bill of 7,639円.
          charge_before_adjustment: 9522
          notes: [試算に用いた料金単価には、認可済みの託送料金の改定分を織り込んでいます。]
  - heading: 自由化部門のお客さま（低圧供給）
    subheading: 〔電気需給条件（低圧）2023年4月1日実施〕
    tariffs: [shikoku/low-legacy]
    notes: [規制部門の約款が認可された際には、低圧の自由料金もあわせて見直す予定です。見直し後の単価は、決まり次第ご案内いたします。]
  - heading: 自由化部門のお客さま（高圧・特別高圧供給）
    subheading: 〔料金条件・料金表 2023年4月1日実施〕
    tariffs: [shikoku/high, shikoku/extra-high]
