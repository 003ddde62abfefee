// One screen can become another with no reload, as when a month is sealed. The link to the guide follows it.

new MutationObserver(() => {
  const part = document.getElementById("guide-part");
  if (part) document.getElementById("guide").href = part.dataset.url;
}).observe(document.getElementById("main"), {subtree: true, attributeFilter: ["data-url"]});
