// A shadow with a glow, and then each of the other effects as it is when just switched on.
import { Color, ShapeType, type EffectFormat, type Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  let count = 0;
  const addBox = (label: string): EffectFormat => {
    const [x, y] = [50 + 160 * (count % 4), 60 + 170 * Math.floor(count++ / 4)];
    const box = pres.slides[0].shapes.addAutoShape(ShapeType.RECTANGLE, x, y, 120, 80);
    box.textFrame.text = label;
    return box.effectFormat;
  };

  const effects = addBox('Shadow and glow');
  const shadow = effects.enableOuterShadowEffect();
  shadow.blurRadius = 10;
  shadow.direction = 315;
  shadow.distance = 8;
  shadow.shadowColor.color = Color.fromArgb(128, 0, 0, 0);
  const glow = effects.enableGlowEffect();
  glow.radius = 15;
  glow.color.color = Color.fromArgb(200, 255, 200, 0);

  addBox('Outer shadow').enableOuterShadowEffect();
  addBox('Inner shadow').enableInnerShadowEffect();
  addBox('Preset shadow').enablePresetShadowEffect();
  addBox('Soft edge').enableSoftEdgeEffect();
  addBox('Reflection').enableReflectionEffect();
  addBox('Fill overlay').enableFillOverlayEffect();
  addBox('Blur').setBlurEffect(4, true);
}

await runExample(import.meta.url, build);
