view:
  press-release: [プレスリリース, Press release]
  customer-notice: [お客さま向けお知らせ, Customer notice]
  correction: [お詫びと訂正, Correction]
  diff: [新旧対照表, Changes]
  history: [単価の推移, History]
file:
  release: [発表内容の記録, The record]
  figures: [数値一覧, Figures]
viewer:
  title: [文書, Documents]
  pages: [PDFのページ, The PDF's pages]
  zoom: [拡大, Zoom]
  download: [PDFを保存, Save PDF]
  wrong: [誤りを直すと、文書を表示します, The documents appear once this is corrected]
  missing: [足りない値を入力すると、文書を表示します, The documents appear once nothing is missing]
  fill: ["{group}を入力する", "Type in: {group}"]
  save_to_ask: [保存すると、入力欄を表示します。, "Save, and its field appears."]
  later: [足りない値は、月の画面で入力します。設定はこのまま進められます。, What is missing is asked for on the month's page. You can go on with the settings.]
  example: [これは表示例です。社名とエリアを入力すると、貴社の内容に変わります。, This is an example. It becomes yours as you answer.]
  sealed: [確定済みの月を使った仕上がりの見本です。確定済みの文書は変わりません。, "A sealed month is shown as a specimen; what was published does not change."]
  specimen: [月の値がまだそろっていないため、仮の値で見本を表示しています。, "The month still lacks values, so this specimen uses stand-ins."]
  stands_in:
    - このパソコンではブラウザーによるPDF作成を利用できないため、標準の方法で作成しています。設定の「PDFの作成方法」で変更できます。
    - The profile asks for a browser to make the PDFs. None can be used here, so WeasyPrint makes them.
no_pdf:
  title: [PDFを作成できません, The PDF cannot be made]
  lead:
    - 同じ内容のHTMLファイルは保存できます。ブラウザーで開いて、確認や印刷にお使いください。
    - The same document can be saved as HTML. Open that in your browser to read or print it.
  save: [HTMLを保存, Save HTML]
  causes: [原因は次のとおりです。解決しない場合は、パソコンに詳しい方に「詳しい情報」をお見せください。, "This is the cause, for whoever looks after this computer."]
