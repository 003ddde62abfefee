// A trial that does not agree yet cannot be saved. Its typing follows the clerk to the other tabs that show it.

const series = document.getElementById("screen").dataset.trialOf;
const key = `trial ${series}`;
const isOfTrial = ([name]) => /^~?trial\./.test(name);

// The browser may have been set to store nothing.
function inTab(use) {
  try {
    return series ? use(sessionStorage) : undefined;
  } catch {
    return undefined;
  }
}

export function carry(edits) {
  inTab((storage) => storage.setItem(key, JSON.stringify(Object.entries(edits).filter(isOfTrial))));
}

export const carried = () => Object.fromEntries(inTab((storage) => JSON.parse(storage.getItem(key))) ?? []);
