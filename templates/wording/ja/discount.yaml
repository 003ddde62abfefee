# A tariff's standing discount, or a prefecture's.
term:
  discount: 割引

unit:
  discount: "{month}分は、{term}（1kWhにつき{amount}）を反映した単価です。"

constant:
  amount: 単価

item:
  discount_note: 割引・値引きの単価
