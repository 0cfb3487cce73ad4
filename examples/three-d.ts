// A bevelled metal block, seen from above.
import {
  BevelPresetType,
  CameraPresetType,
  Color,
  FillType,
  LightingDirection,
  LightRigPresetType,
  MaterialPresetType,
  ShapeType,
  type Presentation,
} from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const block = pres.slides[0].shapes.addAutoShape(ShapeType.RECTANGLE, 100, 100, 200, 100);
  block.fillFormat.fillType = FillType.SOLID;
  block.fillFormat.solidFillColor.color = Color.fromArgb(255, 20, 70, 160);

  const { threeDFormat } = block;
  threeDFormat.bevelTop.bevelType = BevelPresetType.CIRCLE;
  threeDFormat.bevelTop.width = 10;
  threeDFormat.bevelTop.height = 5;
  threeDFormat.camera.cameraType = CameraPresetType.PERSPECTIVE_ABOVE;
  threeDFormat.lightRig.lightType = LightRigPresetType.BALANCED;
  threeDFormat.lightRig.direction = LightingDirection.TOP;
  threeDFormat.depth = 20;
  threeDFormat.material = MaterialPresetType.METAL;
}

await runExample(import.meta.url, build);
