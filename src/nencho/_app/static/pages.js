// Shows the pages of the PDF that the screen names. One is drawn at a time, and then only the newest.

const words = JSON.parse(document.getElementById("words").textContent);
let drawing = false;

function picture(text, index, source) {
  const image = new Image();
  image.alt = `${words.page.replace("{number}", index + 1)}: ${text.replace(/\s+/g, " ")}`;
  image.loading = "lazy";
  image.src = source;
  return image;
}

// In pixels, rounded up to a hundred so that a small change of size fetches nothing.
function pictureWidth(pages) {
  const zoom = pages.classList.contains("large") ? 1.7 : 1;
  const pixels = pages.clientWidth * zoom * Math.max(devicePixelRatio, 1.5);
  return Math.ceil(pixels / 100) * 100;
}

// The numbers of the pages of which any part is in sight.
function inSight(pages) {
  const frame = pages.getBoundingClientRect();
  return [...pages.querySelectorAll("img")].flatMap((image, index) => {
    const {top, bottom} = image.getBoundingClientRect();
    return bottom > frame.top && top < frame.bottom ? [index] : [];
  });
}

// The old pages stay until the new ones are ready, so that nothing flickers.
function decoded(images) {
  for (const image of images) image.loading = "eager";
  return Promise.all(images.map((image) => image.decode()));
}

// Replaces the pages in sight, which can be laid out without those after them.
async function showAhead(pages, paper, width) {
  const old = [...pages.querySelectorAll("img")];
  const numbers = inSight(pages);
  const [first, last] = [numbers[0], numbers.at(-1)];
  if (!numbers.length || last === old.length - 1) return;
  const response = await fetch(`/paper/${paper}/ahead?${new URLSearchParams({first, last, of: old.length, width})}`);
  if (!response.ok) return;  // The request for the whole PDF reports it.
  const answer = await response.json();
  const images = answer.pages.map((page, index) => picture(page.text, first + index, page.picture));
  await decoded(images);
  images.forEach((image, index) => old[first + index].replaceWith(image));
}

async function showAll(pages, paper, view, width) {
  const response = await fetch(`/paper/${paper}`);
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.message), {instead: answer.instead});
  const images = answer.pages.map((text, index) => picture(text, index, `/paper/${paper}/${index}.png?width=${width}`));
  const sameView = pages.dataset.view === view;
  const numbers = sameView ? inSight(pages) : [0];
  await decoded(images.filter((_image, index) => numbers.includes(index)));
  const top = sameView ? pages.scrollTop : 0;
  pages.replaceChildren(...images);
  pages.scrollTop = top;
  Object.assign(pages.dataset, {view, paper});
}

export async function showPages(fail) {
  const viewer = document.getElementById("viewer");
  const pages = document.getElementById("pages");
  if (!viewer || drawing) return;
  const {paper, view} = viewer.dataset;
  const width = pictureWidth(pages);
  const wanted = `${paper} ${width}`;
  if (!paper || wanted === pages.dataset.shown) return;
  drawing = true;
  pages.setAttribute("aria-busy", "true");
  pages.dataset.busy = words.drawing;
  let overtaken = false;
  try {
    if (pages.dataset.view === view) await showAhead(pages, paper, width);
    // While the clerk goes on typing, the whole PDF is not made.
    overtaken = Boolean(viewer.dataset.paper) && viewer.dataset.paper !== paper;
    if (!overtaken) await showAll(pages, paper, view, width);
  } catch (error) {
    pages.innerHTML = error.instead ?? "";
    if (!error.instead) fail(error instanceof TypeError ? words.offline : error.message);
  }
  pages.dataset.shown = overtaken ? "" : wanted;
  pages.removeAttribute("aria-busy");
  drawing = false;
  await showPages(fail);
}
