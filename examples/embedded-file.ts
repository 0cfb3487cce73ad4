import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

/** Attaches a CSV file to the first slide, and writes the name of every embedded file below its picture. */
export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const data = new TextEncoder().encode('Quarter,Revenue\nQ1,120\nQ2,135\n');
  shapes.addOleObjectFrame(80, 60, 96, 96, { name: 'revenue.csv', data });

  for (const frame of shapes.filter((shape) => shape.kind === 'ole')) {
    const label = frame.extractFile()?.name ?? frame.linkPathLong ?? '';
    shapes.addTextBox(label, frame.x - 8, frame.y + frame.height, 240, 30);
  }
}

await runExample(import.meta.url, build);
