// A button with `data-ask` opens a dialog that the server draws at that moment, so that what it says is current.

const words = JSON.parse(document.getElementById("words").textContent);
const dialog = document.createElement("dialog");
dialog.id = "question";
dialog.setAttribute("aria-labelledby", "question-title");
document.body.append(dialog);

function showFailure(text) {
  document.getElementById("cause").textContent = text;
  document.getElementById("failure").hidden = false;
}

document.addEventListener("click", async ({target}) => {
  const url = target.closest("[data-ask]")?.dataset.ask;
  if (!url) return;
  const answer = await fetch(url).then((response) => response.json()).catch(() => ({message: words.offline}));
  if (!answer.html) return showFailure(answer.message);
  if (dialog.open) return;
  dialog.innerHTML = answer.html;
  dialog.showModal();
});
