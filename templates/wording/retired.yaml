# Sentences of an earlier release of nencho that named the total, or had a placeholder that they have lost since.
#
# A record stores its sentences with the usual name spelled out. To redraw it under another name, nencho
# looks each one up among today's sentences and these. A profile may still use the placeholders of these.
# So nothing is ever taken out of this file.
ja:
  notice.greeting:
    - "いつも{issuer}の電気をご利用いただき、誠にありがとうございます。{month}分の電気料金に適用する{unit_name}を、次のとおりご案内いたします。"
  notice.greeting_if_applied:
    - "いつも{issuer}の電気をご利用いただき、誠にありがとうございます。認可を申請中の内容にもとづいて試算した{month}分の{unit_name}を、次のとおりご案内いたします。"
  notice.subsidy:
    - "{programme}により、1kWhにつき{amounts}を値引きしています。お手続きは不要です。"
  press.subsidy:
    - "この単価は、{programme}による値引き（1kWhにつき{amounts}）を反映したものです。"
en:
  notice.subsidy:
    - "A discount per kWh under {programme} ({amounts}). You do not need to apply."
  press.subsidy:
    - "The rates include a discount per kWh under {programme} ({amounts})."
