// A picture, a crop of the same stored image, and an SVG with its fallback.
import { ShapeType, type Presentation } from 'slidewright';
import { makePng } from './support/png.js';
import { runExample } from './support/run.js';

const SUN = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">
  <circle cx="32" cy="32" r="28" fill="#E8821E"/>
</svg>`;

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];

  // The bytes would usually come from a file: await readFile('logo.png').
  const sunset = makePng(400, 300, (x, y) => {
    if (y > 210 + 15 * Math.sin(x / 45)) return [31, 42, 68];
    return Math.hypot(x - 200, y - 170) < 60 ? [255, 220, 120] : [240, 90 + y / 3, 150 - y / 3];
  });
  const image = pres.images.addImage(sunset);
  shapes.addPictureFrame(ShapeType.RECTANGLE, 50, 50, 200, 150, image);

  const { pictureFormat } = shapes.addPictureFrame(ShapeType.ELLIPSE, 280, 50, 150, 150, image);
  pictureFormat.cropLeft = 12.5;
  pictureFormat.cropRight = 12.5;

  const fallback = makePng(64, 64, (x, y) => (Math.hypot(x - 32, y - 32) < 28 ? [232, 130, 30] : [255, 255, 255]));
  const sun = pres.images.addImage(new TextEncoder().encode(SUN), fallback);
  shapes.addPictureFrame(ShapeType.RECTANGLE, 460, 50, 150, 150, sun);
}

await runExample(import.meta.url, build);
