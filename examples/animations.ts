import { EffectSubtype, EffectTriggerType, EffectType, type Presentation, ShapeType } from 'slidewright';
import { runExample } from './support/run.js';

/** A heading that fades in by itself, a list that builds click by click, and a button that spins a star. */
export function build(pres: Presentation): void {
  const { shapes, timeline } = pres.slides[0];
  const heading = shapes.addTextBox('Release plan', 60, 40, 400, 50);
  heading.textFrame.paragraphs[0].portions[0].portionFormat.fontHeight = 32;
  const list = shapes.addTextBox('Design\nBuild\nShip', 60, 120, 300, 100);
  const star = shapes.addAutoShape(ShapeType.FIVE_POINTED_STAR, 480, 120, 140, 140);
  const button = shapes.addAutoShape(ShapeType.RECTANGLE, 490, 300, 120, 40);
  button.textFrame.text = 'Spin';

  const { mainSequence } = timeline;
  mainSequence.addEffect(heading, EffectType.FADE, EffectSubtype.NONE, EffectTriggerType.AFTER_PREVIOUS).duration = 800;
  mainSequence.addEffectByParagraph(list, EffectType.FLY, EffectSubtype.LEFT);
  mainSequence.addEffect(star, EffectType.FADED_ZOOM, EffectSubtype.NONE, EffectTriggerType.AFTER_PREVIOUS, {
    delay: 250,
  });

  timeline.interactiveSequences.add(button).addEffect(star, EffectType.SPIN).repeatCount = 2;
}

await runExample(import.meta.url, build);
