tab:
  sections: [見出し・並び順, Sections]
lead:
  sections: [文書の節ごとに、見出し、注記、載せる順番を変えられます。, "The heading, the notes and the place of each section of the documents."]
origin:
  usual_heading: [標準の見出し, The usual heading]
sections:
  heading: [見出し, Heading]
  subheading: [小見出し, Subheading]
  subheading_hint: [プレスリリースで、見出しの下に載ります。, The press release prints it under the heading.]
  notes: [注記, Notes]
  notes_hint: [単価の表の下に、毎月載ります。1行が1つの注記になります。, "Printed under the table of units every month; a note on each line."]
  put_back_heading: [標準の見出しに戻す, Put the usual heading back]
  put_back_subheading: [小見出しを削除, Remove the subheading]
  put_back_notes: [注記を削除, Remove the notes]
  up: [上へ移動, Move up]
  down: [下へ移動, Move down]
  many: ["{first} など{count}件", "{first} and others, {count} in all"]
