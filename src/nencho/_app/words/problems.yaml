error:
  400: [この操作は受け付けられませんでした。画面を再読み込みして、もう一度お試しください。, That could not be done. Reload the page and try again.]
script:
  details: [詳しい情報, Details]
problem:
  at: ["{where}：{text}", "{where}: {text}"]
  where: ["場所：{where}", "In {where}"]
  part: ["{file}（{part}）", "{file} ({part})"]
  near: ["{file}の{line}行目付近", "{file} line {line}"]
  and: [、, ", "]
