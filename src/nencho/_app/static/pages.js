// Shows the pages of the PDF that the screen names. One is drawn at a time, and then only the newest.

const words = JSON.parse(document.getElementById("words").textContent);
let drawing = false;

function picture(key, text, index, width) {
  const image = new Image();
  image.alt = `${words.page.replace("{number}", index + 1)}: ${text.replace(/\s+/g, " ")}`;
  image.loading = "lazy";
  image.src = `/paper/${key}/${index}.png?width=${width}`;
  return image;
}

// In pixels, rounded up to a hundred so that a small change of size fetches nothing.
function pictureWidth(pages) {
  const zoom = pages.classList.contains("large") ? 1.7 : 1;
  const pixels = pages.clientWidth * zoom * Math.max(devicePixelRatio, 1.5);
  return Math.ceil(pixels / 100) * 100;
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
  try {
    const response = await fetch(`/paper/${paper}`);
    const answer = await response.json();
    if (!response.ok) throw Object.assign(new Error(answer.message), {instead: answer.instead});
    const images = answer.pages.map((text, index) => picture(paper, text, index, width));
    const sameView = pages.dataset.view === view;
    const top = sameView ? pages.scrollTop : 0;
    // The old pages stay until the one in sight is ready, so that nothing flickers.
    const scrolled = top / (pages.scrollHeight || 1);
    const inSight = images[Math.min(Math.floor(scrolled * images.length), images.length - 1)];
    inSight.loading = "eager";
    await inSight.decode();
    pages.replaceChildren(...images);
    pages.scrollTop = top;
    Object.assign(pages.dataset, {view, paper});
  } catch (error) {
    pages.innerHTML = error.instead ?? "";
    if (!error.instead) fail(error instanceof TypeError ? words.offline : error.message);
  }
  pages.dataset.shown = wanted;
  pages.removeAttribute("aria-busy");
  drawing = false;
  await showPages(fail);
}
