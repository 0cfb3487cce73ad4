// A badge made of grouped shapes, and copies of it that are scaled and turned as a whole.
import { ShapeType, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const disc = shapes.addAutoShape(ShapeType.ELLIPSE, 80, 120, 160, 160);
  const star = shapes.addAutoShape(ShapeType.FIVE_POINTED_STAR, 110, 145, 100, 100);
  star.fillFormat.solidFillColor.color = '#FFC000';

  const badge = shapes.addGroupShape([disc, star]);
  badge.name = 'Badge';
  // The group's frame grows to take in the ribbon.
  badge.shapes.addAutoShape(ShapeType.RECTANGLE, 60, 260, 200, 40).textFrame.text = 'Winner';

  shapes.addClone(badge, { x: 340, y: 75, width: 300, height: 270 });
  shapes.addClone(badge, { x: 700, rotation: 20 }).ungroup();
}

await runExample(import.meta.url, build);
