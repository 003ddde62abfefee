first_month:
  button: [適用月を変更する, Change the month]
  give: [適用月を選ぶ, Choose the month]
  title: [最初の適用月を変更する, Change the first month]
  now: [この月に変更する, Change to this month]
  choose: [適用月を選んでください。, Choose a month.]
  settings: [ブランドの設定、今月だけの案内文、JEPX のファイルは引き継ぎます。, "The brand's settings, the remarks and the JEPX files are carried over."]
  date: [発表日は、変更後の月に合わない場合、提案し直します。, "If the date of issue does not suit the new month, another is proposed."]
  values:
    - "{month}のために入力した値のうち変更後の月で使わないものと、読み込んだ貿易統計は、変更前の下書きとしてごみ箱に残します。"
    - "Values of {month} that the new month does not use, and its customs files, are kept in the trash with the old draft."
  done: ["適用月を{month}に変更しました。", "The month is now {month}."]
  set_aside: ["引き継がなかった値やファイルは、「{item}」としてごみ箱に残しています。", "What was not carried over is in the trash, as {item}."]
  rates: [貴社の料金や算定方法の適用開始月も、この月に合わせて早めました。「設定」でご確認ください。, "Your own rates or constants now begin early enough for it; check them under Settings."]
  checks: [この月は約款の値が異なるため、「約款との照合」をもう一度行ってください。, "It has other constants than those you checked, so check them again."]
logos:
  title: [これまでのロゴ, Earlier logos]
  picture: ["{time} に読み込んだロゴ", "The logo of {time}"]
  use: [このロゴに戻す, Use this logo again]
