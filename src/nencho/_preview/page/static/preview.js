"use strict";

const $ = (id) => document.getElementById(id);
const words = JSON.parse($("words").textContent);

let edits = {};  // Unsaved values, by field.
let base = null;  // The digest of the file that those edits began from.
let view = null;
let stamp = null;
let latest = 0;  // Only the newest request's answer is shown.
let timer;

const dirty = () => Object.keys(edits).length > 0;

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function post(path) {
  const body = JSON.stringify({edits, view, base});
  return fetch(path, {method: "POST", headers: {"Content-Type": "application/json"}, body});
}

function say(text, kind = "") {
  Object.assign($("status"), {textContent: text, className: kind});
}

function buildForm(fields) {
  const groups = new Map();
  for (const field of fields) {
    if (!groups.has(field.group)) groups.set(field.group, element("fieldset", {}, element("legend", {}, field.group)));
    // An existing input is kept, so that typing and IME composition go on undisturbed.
    const input = $("form").elements[field.id] ?? element(field.id === "remarks" ? "textarea" : "input", {name: field.id});
    input.setAttribute("aria-describedby", `about-${field.id}`);
    groups.get(field.group).append(element("label", {}, field.label, input), element("div", {id: `about-${field.id}`}));
  }
  $("form").replaceChildren(...groups.values());
}

function showFields(fields) {
  const shape = fields.map((field) => field.id).join();
  if ($("form").dataset.shape !== shape) {
    const focused = document.activeElement;
    buildForm(fields);
    $("form").dataset.shape = shape;
    focused?.focus();
  }
  for (const field of fields) {
    const input = $("form").elements[field.id];
    input.placeholder = field.placeholder;
    input.removeAttribute("aria-invalid");
    if (!(field.id in edits)) input.value = field.value;
    $(`about-${field.id}`).replaceChildren();
  }
}

function showProblems(problems) {
  $("problems").replaceChildren();
  $("stale").replaceChildren(element("p", {className: "error"}, words.stale));
  for (const {field, text, severity} of problems) {
    const error = severity === "error";
    $(field ? `about-${field}` : error ? "stale" : "problems").append(element("p", {className: severity}, text));
    if (field && error) $("form").elements[field].setAttribute("aria-invalid", "true");
  }
}

function showDocument(state) {
  if (state.views) {
    view = state.view;
    $("views").replaceChildren(...state.views.map((name) => {
      const button = element("button", {type: "button", onclick: () => { view = name; refresh(); }}, words[name]);
      button.setAttribute("aria-pressed", name === view);
      return button;
    }));
  }
  $("stale").hidden = state.html !== null;
  $("download").disabled = state.html === null;
  const frame = $("document");
  if (state.html === null || state.html === frame.srcdoc) return;
  const top = frame.dataset.view === view ? frame.contentWindow.scrollY : 0;
  frame.onload = () => frame.contentWindow.scrollTo(0, top);
  frame.dataset.view = view;
  frame.srcdoc = state.html;
}

async function refresh() {
  const mine = ++latest;
  const state = await (await post("/state")).json();
  if (mine !== latest) return;
  stamp = state.stamp;
  if (!dirty()) base = state.base;
  if (base !== state.base) say(words.elsewhere, "error");
  $("save").disabled = $("reload").hidden = !dirty();
  showFields(state.fields);
  showProblems(state.problems);
  showDocument(state);
}

async function startOver(message) {
  edits = {};
  await refresh();
  say(message);
}

$("form").onsubmit = (event) => event.preventDefault();
$("form").oninput = ({target}) => {
  edits[target.name] = target.value;
  $("save").disabled = false;
  say(words.unsaved);
  clearTimeout(timer);
  timer = setTimeout(refresh, 120);
};
$("reload").onclick = () => startOver("");
$("save").onclick = async () => {
  const response = await post("/save");
  if (response.ok) await startOver(words.saved);
  else say((await response.json()).message, "error");
};
$("download").onclick = async () => {
  const response = await post("/pdf");
  if (!response.ok) return say((await response.json()).message, "error");
  const download = response.headers.get("Content-Disposition").split("filename=")[1];
  element("a", {href: URL.createObjectURL(await response.blob()), download}).click();
};
window.onbeforeunload = (event) => { if (dirty()) event.preventDefault(); };

async function watch() {
  try {
    if ((await (await fetch("/stamp")).json()).stamp !== stamp) await refresh();
  } catch {
    say(words.offline, "error");
  }
  setTimeout(watch, 400);
}
watch();
