// usage: node draw.mjs FILE.pdf FOLDER DPI   Draws each page with pdf.js.
import { readFileSync, writeFileSync } from "node:fs";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

const [file, folder, dpi] = process.argv.slice(2);
const pdf = await getDocument({ data: new Uint8Array(readFileSync(file)) }).promise;
for (let number = 1; number <= pdf.numPages; number++) {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: dpi / 72 });
  const { canvas } = pdf.canvasFactory.create(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas, viewport }).promise;
  writeFileSync(`${folder}/${String(number).padStart(2, "0")}.png`, canvas.toBuffer("image/png"));
}
