// A button beside a sentence puts its placeholder where the caret is, as if it had been typed.

document.addEventListener("click", ({target}) => {
  const button = target.closest("button[data-insert]");
  if (!button) return;
  const sentence = button.closest(".field").querySelector("textarea");
  // A sentence that was never in focus has no caret of the clerk's, so the placeholder goes at its end.
  const [start, end] = sentence.visited ? [sentence.selectionStart, sentence.selectionEnd] : [sentence.value.length, sentence.value.length];
  sentence.focus();
  sentence.setRangeText(button.dataset.insert, start, end, "end");
  sentence.dispatchEvent(new Event("input", {bubbles: true}));
});

document.addEventListener("focusin", ({target}) => {
  if (target.matches(".sentence textarea")) target.visited = true;
});
