# The one sentence that says why a bill, or a unit, moved when more than fuel moved it.
reason:
  up: "{subject}が前月より上がる要因は、{up}です。"
  down: "{subject}が前月より下がる要因は、{down}です。"
  both: "{subject}が前月より上がる要因は{up}で、下がる要因は{down}です。"
  bill: 料金
  unit: 1kWhあたりの単価
  last: 、
  except: "{names}を除く"
  some: 一部のご契約
  subsidy_began: 国の値引きの開始
  subsidy_ended: 国の値引きの終了
  subsidy_up: 国の値引きの拡大
  subsidy_down: 国の値引きの縮小
  surcharge_up: 再エネ賦課金の引き上げ
  surcharge_down: 再エネ賦課金の引き下げ
  revision: 料金の改定
  new_terms: 算定の基準の変更
  conditions: 試算条件の変更
  extras: "{names}の変更"
  market: 市場価格調整の変動
  fuel: 燃料価格の変動など
  rounding: 端数処理
