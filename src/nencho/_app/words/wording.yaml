wording:
  find: [文を探す, Find a sentence]
  place: [表示する文, Sentences to show]
  search: [言葉で探す, Search by its words]
  search_hint:
    - 文中の言葉や、載る場所（例：別紙、お詫び）で探せます。今の文書に載っていない文も見つかります。
    - Search by a word of the sentence, or by its place. That also finds those that are not printed now.
  none: [該当する文はありません。, No sentence was found.]
  reworded: [書き換えた文, Reworded sentences]
  emptied: [空欄にした文（文書に載りません）, "Emptied, and so not printed"]
  in_use: [今の文書に載っている文, Printed in your documents]
  others: [そのほかの文, Other sentences]
  being_edited: [編集中の文, Being edited]
  named: ["{place}：{name}", "{place}: {name}"]
  listed: ["{place}「{text}」", "{place}: {text}"]
  printed_in: ["載る文書：{documents}", "Printed in: {documents}"]
  insert: ["差し込む：", "Insert:"]
  insert_into: ["「{sentence}」に差し込む項目", "Placeholders for {sentence}"]
  unknown:
    - "{unknown} は、この文に差し込めません。使えるのは {known} です。文字として載せる場合は、［ ］など別のかっこをお使いください。"
    - "{unknown} is not a placeholder of this sentence. It can use {known}."
  restore: [元の文に戻す, Restore the original]
