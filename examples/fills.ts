// Solid, gradient, pattern and picture fills, and outlines.
import {
  Color,
  FillType,
  GradientDirection,
  GradientShape,
  LineDashStyle,
  PatternStyle,
  PictureFillMode,
  SchemeColor,
  ShapeType,
  type Presentation,
} from 'slidewright';
import { makePng } from './support/png.js';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const { shapes } = pres.slides[0];
  const addBox = (column: number, row: number) =>
    shapes.addAutoShape(ShapeType.RECTANGLE, 50 + 220 * column, 50 + 170 * row, 200, 150);

  const solid = addBox(0, 0).fillFormat;
  solid.fillType = FillType.SOLID;
  solid.solidFillColor.color = Color.fromArgb(255, 30, 120, 200);

  // Setting any member of a kind of fill switches to that kind.
  const linear = addBox(1, 0).fillFormat.gradientFormat;
  linear.gradientStops.add(0, '#1F2A44');
  linear.gradientStops.add(1, '#1C9BB5');
  linear.linearGradientAngle = 45;

  const radial = addBox(2, 0).fillFormat.gradientFormat;
  radial.gradientShape = GradientShape.RADIAL;
  radial.gradientDirection = GradientDirection.FROM_CENTER;
  radial.gradientStops.add(0, Color.yellow);
  radial.gradientStops.add(1, '#CF4559');

  const pattern = addBox(0, 1).fillFormat.patternFormat;
  pattern.patternStyle = PatternStyle.DIAGONAL_BRICK;
  pattern.foreColor.color = '#8A3B12';
  pattern.backColor.color = '#FBE3CF';

  const tiles = addBox(1, 1).fillFormat.pictureFillFormat;
  const dot = makePng(32, 32, (x, y) => (Math.hypot(x - 15.5, y - 15.5) < 10 ? [39, 150, 108] : [226, 245, 237]));
  tiles.picture.image = pres.images.addImage(dot);
  tiles.pictureFillMode = PictureFillMode.TILE;

  const themed = addBox(2, 1);
  themed.fillFormat.solidFillColor.schemeColor = SchemeColor.ACCENT2;
  themed.fillFormat.solidFillColor.brightness = 60;
  themed.lineFormat.fillFormat.solidFillColor.schemeColor = SchemeColor.ACCENT2;
  themed.lineFormat.width = 4;
  themed.lineFormat.dashStyle = LineDashStyle.DASH;
}

await runExample(import.meta.url, build);
