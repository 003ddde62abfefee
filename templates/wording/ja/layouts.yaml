# The total's names, and the optional layouts.
#
# A shipped sentence never spells the total's name out. It has one of these placeholders:
#   {unit_name}    燃料費調整単価
#   {unit_stem}    燃料費調整
#   {unit_amount}  燃料費調整額
# Before you reword such a sentence, copy it to ../retired.yaml.
name:
  fuel: 燃料費調整単価
  several: 燃料費等調整単価
  procurement: 電源調達調整単価
  other: 料金調整単価
  suffix: 単価
  fuel_term: 燃料費調整単価

unit:
  before: "（値引き前{amount}）"

notice:
  history: "これまでの{unit_name}"

history:
  title: "これまでの{unit_name}"
  lead: "{month}分までの、1kWhあたりの{unit_name}です。"
  block: "最低料金（{kwh}kWh）"
  after: 値引きのある月は、値引き後の単価です。
  block_note: 最低料金の行は、1契約あたりの金額です。

item:
  style.plus_sign: プラスの記号
  style.previous_first: 前月を左に置く
  style.before_subsidy: 値引き前の単価の示し方
  style.unit_name: 単価の名称
  notice_charge_rows: お知らせの最低料金の行

value:
  columns: 列に分ける
  brackets: かっこ書き
  history: これまでの単価

blank:
  unit_name: 単価の名称

place:
  name: 単価の名称
  history: これまでの単価
