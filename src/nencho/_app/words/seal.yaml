seal:
  open: [確定する…, Seal…]
  not_yet: [点検結果の「要確認」がなくなると確定できます, Possible once no finding is open]
  ask: ["{month}を確定しますか", "Seal {month}?"]
  consequence:
    - 確定すると、発表用のファイルを作成します。発表したあとの変更には、「お詫びと訂正」の発表が必要になります。
    - Sealing makes the files to publish. Once they are sent out, any change needs a published correction.
  now: [確定する, Seal]
  busy: [PDFを作成し、確定しています…, Making the PDFs and sealing…]
  done: [確定しました。, Sealed.]
  changed:
    - ほかの場所でファイルが変更されたため、確定していません。最新の内容を確認してから、もう一度確定してください。
    - "Not sealed: a file was changed elsewhere. Read what is shown now, then seal again."
sealed:
  title: [確定した内容, What was sealed]
  lead: [この月は変更できません。誤りがあった場合は「訂正する」を押してください。, "This month is read-only. If something is wrong, make a correction."]
  zip: [ファイル一式を保存（zip）, Download all files (zip)]
  files: [ファイル, Files]
  folder: ["保存場所：", "Stored in"]
  revision: [版, Revision]
  whole: [すべてのファイルが、確定したときのままです。, Every file is as it was sealed.]
  outdated:
    - "{month}は、{corrected}の訂正前の数値で確定されています。前月欄と前月比が合わなくなっているため、{month}も訂正してください。"
    - "{month} is sealed with figures of {corrected} that have since been corrected. Its column B and its differences no longer hold, so correct {month} too."
  unproved: [以前の版で確定したファイルは、存在することだけを確認しました。, Files sealed by an earlier version are only known to be there.]
  garbled: [このPDFはフォントに不具合があり、閲覧ソフトによっては文字化けします。, "A PDF here has a fault in its fonts, and some readers garble it."]
  no_pdf: [この月はPDFなしで確定されています。ファイル一式にはHTMLが入っています。, "This month was sealed without PDFs. Its zip has the HTML."]
  redraw_lead: [記録をもとに、同じ数値と文言でファイルを作り直せます。今あるファイルも残ります。, "The files can be drawn again from the record, with the same figures and words. The present ones are kept."]
  redraw: [記録から作り直す, Draw again from the record]
  redrawing: [ファイルを作り直しています…, Drawing the files again…]
  redrawn: [ファイルを作り直しました。, The files were drawn again.]
