import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

/** Numbers the top nodes of every diagram. Name a deck that has SmartArt on the command line. */
export function build(pres: Presentation): void {
  for (const slide of pres.slides) {
    for (const diagram of slide.shapes.filter((shape) => shape.kind === 'smartArt')) {
      for (const [index, node] of diagram.nodes.toArray().entries()) node.text = `${index + 1}. ${node.text}`;
    }
  }
}

await runExample(import.meta.url, build);
