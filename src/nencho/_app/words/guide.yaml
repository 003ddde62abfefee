guide:
  link: [手引き, Guide (in Japanese)]
  new_tab: [（新しいタブで開きます）, " (opens in a new tab)"]
  contents: [目次, Contents]
