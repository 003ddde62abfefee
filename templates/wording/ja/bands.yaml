# The market term by time band.
term:
  bands: 時間帯別の市場価格調整

bands:
  morning: 朝
  daytime: 昼
  evening: 晩
  night: 夜
  unit: "{term}・{band}"
  hours: "{start}時～{end}時"
  day: "{number}月{day}日"
  holidays: 日曜日、祝日
  definition: "朝は{morning}、昼は{daytime}、晩は{evening}、夜はそのほかの時間です。{days}は、終日を夜とします。"
  mechanism: "時間帯別の市場価格調整は、朝・昼・晩・夜の時間帯ごとに、卸電力市場の平均価格と基準市場価格の差に調整係数を乗じて算定し、その時間帯のご使用量に適用します。{hours}"

input:
  morning: 時間帯別の平均市場価格（朝）
  bands.daytime: 時間帯別の平均市場価格（昼）
  evening: 時間帯別の平均市場価格（晩）
  night: 時間帯別の平均市場価格（夜）

constant:
  morning: 朝の時間帯
  daytime: 昼の時間帯
  evening: 晩の時間帯
  days_off: 終日夜間扱いの日
  coefficients: 月ごとの調整係数

place:
  bands: 時間帯別の市場価格調整
