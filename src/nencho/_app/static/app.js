// The server draws every screen. This script keeps the unsaved edits, posts them, and merges in the answer.
// There is one rule of saving. Editing the form, by typing or by its own buttons, leaves it unsaved.
// Every action, link and file saves it.

import {carried, carry} from "./carried.js";
import {flush, isKeptInWorkspace, keep, kept} from "./kept.js";
import {linesOf, showDetails} from "./details.js";
import {merge} from "./merge.js";
import {showPages} from "./pages.js";
import {meta, post} from "./server.js";

const $ = (id) => document.getElementById(id);
const words = JSON.parse($("words").textContent);
const screen = () => $("screen").dataset;
const ASIDE = "#";  // Among the kept typing, it stands before the id of a control outside the form.
const FORMS = "#form, [data-form]";  // What is typed in any of them is saved together.

let edits = {};  // By field.
let base = screen().base;  // The digests of the files that those edits began from.
let view = "";  // The document that the clerk chose to see.
let refused = "";  // "true" after an action was refused, so that the server marks every empty field.
let acting = false;  // Whether an action or an upload is under way.
let offline = false;  // Whether the server failed to answer when it was last asked.
let refreshTimer;  // Set while a refresh waits for the typing to pause.
let refreshing = Promise.resolve();
let latestRequest = 0;
let editsMade = 0;
let editsShown = 0;  // How many of them the screen has seen.

// A field whose name starts with ~ only chooses what is shown, and is never saved.
const isSaved = (name) => !name.startsWith("~");
const typed = () => Object.keys(edits).some(isSaved);
const unsaved = () => typed() && (editsShown < editsMade || "edited" in screen() || !screen().base);

function say(text) {
  $("status").textContent = text;
  setTimeout(() => { if ($("status").textContent === text) $("status").textContent = ""; }, 5000);
}

// Shows a failure in the open dialog, or else above the screen. `retry` adds a button that calls it.
function fail(text, retry, details) {
  const inDialog = document.querySelector("dialog[open] [data-cause]");
  if (inDialog) {
    inDialog.textContent = text;
    showDetails(inDialog, details);
    return;
  }
  $("failure").hidden = false;
  $("cause").textContent = text;
  showDetails($("cause"), details);
  $("overwrite").hidden = !retry;
  $("overwrite").onclick = retry;
}

// Shows the progress dialog, or closes it if there is no text. Without `share`, the bar has no end.
function working(text, share) {
  const bar = $("working").querySelector("progress");
  $("working-text").textContent = text ?? "";
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
  if (!text) $("working").close();
  else if (!$("working").open) $("working").showModal();
}

// The fields of a dialog or of a finding are sent with their own button, and are no edits of the form.
const asideControls = () => [...document.querySelectorAll("form[data-action] :is([type=text], [type=date], textarea)[id]")];

function keepTyping() {
  const changedAsides = asideControls().filter((control) => control.value !== control.defaultValue);
  const asides = Object.fromEntries(changedAsides.map((control) => [ASIDE + control.id, control.value]));
  keep({...(typed() && edits), ...asides}, base);
}

// Puts back what this screen was left with. The edits keep their own base, so no changed file is overwritten unasked.
async function restoreTyping() {
  const typing = await kept();
  if (!typing) return;
  const formEdits = Object.entries(typing.edits).filter(([name]) => !name.startsWith(ASIDE));
  if ($("form") && formEdits.length) {
    edits = Object.fromEntries(formEdits);
    editsMade++;
    base = typing.base;
    await refresh();
  }
  for (const control of asideControls()) control.value = typing.edits[ASIDE + control.id] ?? control.value;
  if (base === screen().base) $("restored").hidden = !unsaved();
  else if (unsaved()) fail(words.restored_on_change, overwrite);
  else {
    forget();  // The changed file already has it all.
    base = screen().base;
  }
}

// Resolves to the base that the server had, even if newer typing has overtaken its answer.
async function fetchScreen() {
  const request = ++latestRequest;
  const editsSent = editsMade;
  const url = screen().url;
  if (!url) return;
  const answer = await post(url, {edits, view, refused});
  const overtaken = request !== latestRequest || refreshTimer;
  const fresh = document.createElement("template");
  fresh.innerHTML = answer.html ?? "";
  const freshBase = fresh.content.getElementById("screen")?.dataset.base;
  if (overtaken) return freshBase;
  if (offline && answer.status && $("cause").textContent === words.offline) $("failure").hidden = true;
  offline = !answer.status;
  if (answer.status !== 200) return fail(answer.message, undefined, answer.details);
  flush();
  const focused = document.activeElement;
  merge($("main"), document.adoptNode(fresh.content));
  if (focused?.isConnected && focused !== document.activeElement) focused.focus();  // Its row has moved.
  editsShown = editsSent;
  if (!typed()) base = screen().base;
  showPages(fail);
  return freshBase;
}

function refresh() {
  clearTimeout(refreshTimer);
  refreshTimer = undefined;
  refreshing = fetchScreen();
  return refreshing;
}

function showUnsaved() {
  if (!$("unsaved")) return;
  $("unsaved").hidden = false;
  $("saved").hidden = true;
  $("save").disabled = false;
}

// Without a value, the field's edit is taken back.
function edit(name, value, wait = 0) {
  if (value === undefined) delete edits[name];
  else edits[name] = value;
  editsMade++;
  keepTyping();
  say("");
  if ($("overwrite").hidden) $("failure").hidden = true;
  if (isSaved(name)) showUnsaved();
  clearTimeout(refreshTimer);
  refreshTimer = setTimeout(refresh, wait);
}

function forget(which = isSaved) {
  edits = Object.fromEntries(Object.entries(edits).filter(([name]) => !which(name)));
  if (document.activeElement) document.activeElement.typing = false;
  $("restored").hidden = true;
  keepTyping();
}

async function overwrite() {
  base = screen().base;
  await act({action: "save"});
}

function announce(answer) {
  if (answer.status === 200) say(answer.say);
  else if (answer.status === 409 && typed()) fail(words.conflict, overwrite);
  else fail(answer.message, undefined, answer.details);
}

// Moves a dialog's failure under the field that it is about, or else to the dialog's foot.
function markField(dialog, name) {
  const cause = dialog.querySelector("[data-cause]");
  const controls = [...dialog.querySelectorAll(".field [name]")];
  const wrong = controls.find((control) => control.name === name);
  for (const control of controls) control.ariaInvalid = control === wrong ? "true" : null;
  const parts = [cause, ...dialog.querySelectorAll(".technical")];
  if (wrong) wrong.after(...parts);
  else dialog.querySelector("footer")?.before(...parts);
}

// Every action saves the edits first. It resolves to whether it was carried out.
async function act({action, id, url, busy, go}, form) {
  if (acting) return false;
  acting = true;
  $("screen").setAttribute("aria-busy", "true");
  $("failure").hidden = true;
  const opener = document.activeElement;
  const dialog = opener?.closest("dialog");
  const slow = setTimeout(() => working(busy ?? words.working), busy ? 0 : 600);
  const sent = {...edits};
  const values = form && Object.fromEntries(new FormData(form));
  const answer = await post(url ?? screen().url, {edits: sent, base, stamp: screen().stamp, action, id, ...values});
  const done = answer.status === 200;
  clearTimeout(slow);
  for (const control of asideControls()) if (done && control.form === form) control.defaultValue = control.value;
  if (done) forget((name) => isSaved(name) && edits[name] === sent[name] && !answer.held?.includes(name));
  const destination = answer.go ?? go;
  if (done && destination) {
    await flush();
    location.assign(destination);
    return true;
  }
  refused = done ? "" : "true";
  view = answer.view ?? view;
  const savedBase = await refresh();
  if (done) base = savedBase ?? screen().base;
  keepTyping();
  working(null);
  if (done || !dialog?.querySelector("[data-cause]")) dialog?.close();
  acting = false;
  $("screen").removeAttribute("aria-busy");
  announce(answer);
  if (dialog?.open) markField(dialog, answer.field);
  const next = document.querySelector("#zip, #findings button, #seal:enabled, #form input");
  if (!opener?.isConnected || opener.disabled) next?.focus({preventScroll: opener?.id === "save"});
  const toMend = document.querySelector("[aria-invalid], .field:has(.wrong) input") ?? document.querySelector(".two .asked input");
  if (!done) (dialog?.open ? dialog.querySelector("[aria-invalid]") : toMend)?.focus();
  return done;
}

async function sendFile(url, file) {
  const limit = meta("upload-limit");
  if (file.size > limit) {
    return {message: words.too_large.replace("{name}", file.name).replace("{limit}", limit / 1e6)};
  }
  const text = words.reading.replace("{name}", file.name);
  working(text, 0);
  return post(`${url}?${new URLSearchParams({name: file.name, base})}`, file, (share) => working(text, share));
}

async function upload(input, files) {
  const {upload: url, saveFirst} = input.dataset;
  if (saveFirst !== undefined && unsaved() && !(await act({action: "save"}))) return;
  $("failure").hidden = true;
  acting = true;
  let failures = [];
  let report;
  let said;
  for (const file of files) {
    const answer = await sendFile(url, file);
    // Each customs file is judged together with those before it, so only the last verdict holds.
    if (answer.partial || answer.supplied) failures = failures.filter((failure) => !failure.partial);
    if (answer.status !== 200) {
      failures.push(answer);
      continue;
    }
    if (answer.supplied) forget((name) => name.startsWith(answer.supplied));
    Object.assign(edits, answer.edits);
    base = answer.base ?? base;
    keepTyping();
    report = answer.report;
    said = answer.say ?? "";
  }
  input.value = "";
  await refresh();
  working(null);
  acting = false;
  // What was typed is saved after the file, which may have taken the place of a wrong value.
  const isSettled = said !== undefined && (!unsaved() || await act({action: "save"}));
  if (isSettled && said) say(said);
  if (failures.length) fail(linesOf(failures, "message"), undefined, linesOf(failures, "details"));
  if (report) {
    $("report").innerHTML = report;
    $("report").showModal();
  }
}

function changed(target) {
  if (target.closest("form[data-action]")) {
    keepTyping();
    flush();
  }
  if (!target.closest(FORMS) || target.type === "file") return;
  const all = (selector) => [...$("form").querySelectorAll(selector)];
  if (target.dataset.tick) {
    const boxes = all(`[data-tick="${CSS.escape(target.dataset.tick)}"]`);
    return edit(target.dataset.tick, String(boxes.every((box) => box.checked)));
  }
  if (target.dataset.flag !== undefined) return edit(target.name, String(target.checked));
  if (target.type === "checkbox") {
    const ticked = all(`[name="${CSS.escape(target.name)}"]:checked`);
    return edit(target.name, ticked.map((box) => box.value).join());
  }
  target.typing = true;
  const isAsSaved = target.type === "text" && target.value === target.dataset.saved;
  edit(target.name, isAsSaved ? undefined : target.value, target.matches("[type=radio], select") ? 0 : 40);
}

// An amount gets its commas, and an emptied field the value in force, only once the clerk has left it.
document.addEventListener("focusout", ({target}) => {
  if (!target.typing || target === document.activeElement) return;
  target.typing = false;
  if (target.type === "text" && editsShown === editsMade) target.value = target.defaultValue;
});

// A link saves first, unless it opens another window or there is nothing yet to save into.
async function follow(link, event) {
  if (link.target || !unsaved() || !screen().base) return;
  event.preventDefault();
  while (acting) await new Promise((resolve) => setTimeout(resolve, 50));
  if (!link.hasAttribute("download")) await act({action: "save", go: link.href});
  else if (await act({action: "save"})) link.click();
}

document.addEventListener("input", ({target}) => changed(target));
document.addEventListener("change", ({target}) => {
  if (target.dataset.upload && target.files.length) upload(target, [...target.files]);
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.dataset.action) act(event.target.dataset, event.target);
});

document.addEventListener("click", async (event) => {
  const button = event.target.closest("button, a[href]");
  if (!button) return;
  const data = button.dataset;
  if (button.href) {
    follow(button, event);
  } else if (data.action) {
    act(data);
  } else if (data.show) {
    view = data.show;
    refresh();
  } else if (data.set) {
    edit(data.set, data.value);
    if (isSaved(data.set) && !button.closest(FORMS)) act({action: "save"});
  } else if (data.focus) {
    const control = $(data.focus).querySelector("input") ?? $(data.focus);
    control.focus();
    control.scrollIntoView({block: "center"});
  } else if (data.open) {
    await (refreshTimer ? refresh() : refreshing);  // The dialog must show what was just typed.
    $(data.open)?.showModal();
  } else if ("close" in data) {
    button.closest("dialog").close();
  } else if ("discard" in data) {
    forget();
    $("failure").hidden = true;
    refresh();
  } else if ("zoom" in data) {
    $("pages").classList.toggle("large");
    showPages(fail);
  } else if ("dismiss" in data) {
    button.closest(".band").hidden = true;
  }
});

// A file that misses its place must not make the browser leave the page.
for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const zone = event.target.closest?.(".drop") ?? document.querySelector(".drop");
    for (const other of document.querySelectorAll(".drop")) {
      other.toggleAttribute("data-over", kind === "dragover" && other === zone);
    }
    if (kind === "drop" && zone && !acting) upload(zone.querySelector("input"), [...event.dataTransfer.files]);
  });
}

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s" && screen().base) {
    event.preventDefault();
    act({action: "save"});
  }
});
$("working").addEventListener("cancel", (event) => event.preventDefault());
window.addEventListener("beforeunload", (event) => { if (unsaved() && !isKeptInWorkspace()) event.preventDefault(); });
window.addEventListener("pageshow", ({persisted}) => { if (persisted) location.reload(); });

// The server may have been started again while the page was out of sight, and no longer have its PDF.
document.addEventListener("visibilitychange", () => { if (!document.hidden && screen().watch && !acting) refresh(); });

// The files may be changed in an editor or by the command line, and the server may stop and start.
async function watch() {
  const isIdle = !document.hidden && !acting && !refreshTimer && !document.querySelector("dialog[open]");
  if (isIdle && offline) {
    await refresh();
  } else if (isIdle && screen().watch) {
    try {
      const {stamp} = await (await fetch(screen().watch)).json();
      if (stamp !== screen().stamp && !acting && !refreshTimer) await refresh();
    } catch {
      offline = true;
      fail(words.offline);
    }
  }
  setTimeout(watch, 1500);
}
await restoreTyping();
window.addEventListener("pagehide", () => carry(edits));
if (Object.keys(carried()).length) {
  edits = {...carried(), ...edits};
  await refresh();
}
setTimeout(watch, 1500);
$("main").hidden = false;
showPages(fail);
