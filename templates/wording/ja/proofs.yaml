# The table of trials in the 新旧対照表.
proofs:
  heading: 試算による定数の確認
  result: 試算の結果
  agreeing: 計算と一致した自社の発表値
  figure: "{published_month}分の{name} {amount}"
  proved: 発表値で確認できた定数
  unproved: 確認できていない定数
  of_term: "{term}：{names}"
  next_term: ／
  between: "{name}（{low}～{high}）"
  reading: 表の見方
  note: かっこ内は、同じ発表値になる値の範囲で、この範囲内の違いは見分けられません。試算した月の発表値に影響しなかった定数は、確認できていません。

place:
  proofs: 新旧対照表
