// Two boxes joined by an elbow connector, and a third whose connector finds its own way.
import { LineArrowheadStyle, ShapeType, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const first = shapes.addAutoShape(ShapeType.RECTANGLE, 50, 100, 150, 60);
  const second = shapes.addAutoShape(ShapeType.RECTANGLE, 350, 100, 150, 60);

  // Gluing moves the ends, so the connector's own frame does not matter.
  const link = shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 10, 10);
  link.startShapeConnectedTo = first;
  link.startShapeConnectionSiteIndex = 3; // the right side
  link.endShapeConnectedTo = second;
  link.endShapeConnectionSiteIndex = 1; // the left side

  const third = shapes.addAutoShape(ShapeType.DIAMOND, 600, 250, 150, 100);
  const arrow = shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 10, 10);
  arrow.startShapeConnectedTo = second;
  arrow.endShapeConnectedTo = third;
  arrow.reroute();
  arrow.lineFormat.endArrowheadStyle = LineArrowheadStyle.TRIANGLE;

  third.y += 60; // the arrow follows
}

await runExample(import.meta.url, build);
