// A failure's technical details, which are folded away under its message for whoever helps the clerk.

const words = JSON.parse(document.getElementById("words").textContent);

// Puts the fold after the message, in place of an earlier one. Without details there is no fold.
export function showDetails(message, details) {
  if (message.nextElementSibling?.matches(".technical")) message.nextElementSibling.remove();
  if (!details) return;
  const fold = Object.assign(document.createElement("details"), {className: "technical"});
  fold.append(
    Object.assign(document.createElement("summary"), {textContent: words.details}),
    Object.assign(document.createElement("pre"), {textContent: details}),
  );
  message.after(fold);
}

export const linesOf = (answers, part) => answers.map((answer) => answer[part]).filter(Boolean).join("\n");
