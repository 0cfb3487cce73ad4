import {
  type Presentation,
  ShapeType,
  SlideLayoutType,
  TransitionDirection,
  TransitionType,
  type Slide,
} from 'slidewright';
import { runExample } from './support/run.js';

/** Three slides: one fades in, one pushes it away, and one morphs a ball across the screen. */
export function build(pres: Presentation): void {
  const layout = pres.layoutSlides.getByType(SlideLayoutType.BLANK) ?? pres.layoutSlides[0];
  const slideWithBall = (x: number, size: number): Slide => {
    const slide = pres.slides.addEmptySlide(layout);
    // Morph matches shapes whose names start with two exclamation marks.
    slide.shapes.addAutoShape(ShapeType.ELLIPSE, x, 270 - size / 2, size, size).name = '!!Ball';
    return slide;
  };

  const fade = slideWithBall(80, 60).slideShowTransition;
  fade.type = TransitionType.FADE;
  fade.advanceAfterTime = 2000;

  const push = slideWithBall(80, 120).slideShowTransition;
  push.type = TransitionType.PUSH;
  push.direction = TransitionDirection.UP;

  const morph = slideWithBall(600, 280).slideShowTransition;
  morph.type = TransitionType.MORPH;
  morph.duration = 1500;
}

await runExample(import.meta.url, build);
