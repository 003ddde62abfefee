// Keeps unsaved typing in the workspace, where a page on any port finds it again.
// The browser holds a copy for as long as the server has not taken it.

import {meta, post} from "./server.js";

// A step of the set-up has the same form as its tab of the settings.
const screen = (document.getElementById("screen").dataset.url ?? "").replace(/^\/steps\//, "/settings/");
const url = `/typed?${new URLSearchParams({screen})}`;
const key = `typed ${meta("workspace")} ${screen}`;

let waiting;  // What the server has yet to take.
let sending = Promise.resolve();
let isEmpty = true;

// The browser may have been set to store nothing.
function inBrowser(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

async function sendWaiting() {
  const typing = waiting;
  if (!typing || (await post(url, typing)).status !== 200 || waiting !== typing) return;
  waiting = undefined;
  inBrowser((storage) => storage.removeItem(key));
}

// Resolves once the server has been offered the latest typing. The offers go one at a time, so in order.
export function flush() {
  sending = sending.then(sendWaiting);
  return sending;
}

// Takes note of the typing. No edits means that there is nothing to keep any more.
export function keep(edits, base) {
  const wasEmpty = isEmpty;
  isEmpty = !Object.keys(edits).length;
  if (!screen || (isEmpty && wasEmpty)) return;
  waiting = {edits: {...edits}, base, time: new Date().toISOString()};
  inBrowser((storage) => storage.setItem(key, JSON.stringify(waiting)));
}

export const isKeptInWorkspace = () => !waiting || isEmpty;

// Resolves to the typing that this screen was left with, if any: the later of the two copies.
export async function kept() {
  if (!screen) return undefined;
  const theirs = await fetch(url).then((response) => response.json()).catch(() => ({}));
  const ours = inBrowser((storage) => JSON.parse(storage.getItem(key)));
  if (ours && ours.time > (theirs.time ?? "")) waiting = ours;
  else inBrowser((storage) => storage.removeItem(key));
  const typing = waiting ?? theirs;
  flush();
  isEmpty = !Object.keys(typing.edits ?? {}).length;
  return isEmpty ? undefined : typing;
}
