// Makes what is shown match the server's new HTML in place, so that focus, scrolling, open sections and
// IME composition go on undisturbed.

const CONTROLS = "input, textarea, select";
const keyOf = (node) => (node.id ? `${node.nodeName}#${node.id}` : node.nodeName);

function update(shown, fresh) {
  if (shown.hasAttribute("data-keep")) return;
  // A control may need its value set again even where its HTML is the same.
  const hasControl = shown.matches(CONTROLS) || shown.querySelector(CONTROLS);
  if (!hasControl && shown.isEqualNode(fresh)) return;
  const wasChecked = shown.hasAttribute("checked");
  for (const name of new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || value === shown.getAttribute(name)) continue;
    if (value === null) shown.removeAttribute(name);
    else shown.setAttribute(name, value);
  }
  const value = fresh.value;
  if (!shown.matches("textarea")) merge(shown, fresh);
  if (shown.matches("[data-tick]")) {
    // The server knows only whether a whole table is ticked, so a partly ticked one keeps its ticks.
    const allTicked = !shown.closest("table").querySelector("input:not(:checked)");
    if (wasChecked !== fresh.checked && (fresh.checked || allTicked)) shown.checked = fresh.checked;
  } else if (shown.matches("[type=checkbox], [type=radio]")) shown.checked = fresh.checked;
  else if (shown.matches("input:not([type=file]), textarea, select") && shown.value !== value) {
    const beingTypedIn = shown.matches(":focus") && shown.typing;
    if (!beingTypedIn) shown.value = value;
  }
}

export function merge(parent, freshParent) {
  // Only elements are matched up; text is simply replaced.
  const unmatched = [...parent.children];
  const pairs = [...freshParent.childNodes].map((fresh) => {
    const index = unmatched.findIndex((shown) => keyOf(shown) === keyOf(fresh));
    return [index < 0 ? null : unmatched.splice(index, 1)[0], fresh];
  });
  const kept = new Set(pairs.map(([shown]) => shown));
  for (const node of [...parent.childNodes]) if (!kept.has(node)) node.remove();
  let next = parent.firstChild;
  for (const [shown, fresh] of pairs) {
    if (shown && shown === next) next = next.nextSibling;
    else parent.insertBefore(shown ?? fresh, next);
    if (shown) update(shown, fresh);
  }
}
