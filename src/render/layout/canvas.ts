import type { EffectiveFill, EffectiveLine, ThemeContext } from '../../drawing/effective/index.js';
import type { Part } from '../../opc/part.js';
import type { FontLibrary } from '../fonts/library.js';
import type { PictureStore } from '../pictures/store.js';
import type { Box, Paint, Stroke } from '../scene/scene.js';
import { layoutLabel, type Label, type LabelOptions, type LabelRun } from '../text/label.js';
import type { RenderWarningCode, Warn } from '../warnings.js';
import { strokeOf } from './lines.js';
import { paintOf } from './paint.js';

/** The slide being laid out, and what everything on it is drawn with. */
export class Canvas {
  constructor(
    readonly part: Part,
    /** The slide's theme and colour map, which its layout's and master's shapes take on too. */
    readonly theme: ThemeContext,
    /** The slide's position in the deck, if it is an ordinary slide. */
    readonly slideIndex: number | undefined,
    readonly fonts: FontLibrary,
    readonly pictures: PictureStore,
    readonly report: Warn,
  ) {}

  label(runs: readonly LabelRun[], options?: LabelOptions): Label {
    return layoutLabel(this.fonts, runs, options);
  }

  /** A fill for the area in `box`. */
  paint(fill: EffectiveFill | undefined, box: Box): Paint | undefined {
    return fill && paintOf(fill, box, this);
  }

  /** A line around the area in `box`. */
  stroke(line: EffectiveLine | undefined, box: Box): Stroke | undefined {
    return line && strokeOf(line, this.paint(line.fillFormat, box));
  }

  /** Says that something is approximated or left out. */
  warn(message: string, code: RenderWarningCode = 'APPROXIMATED'): void {
    this.report(code, message);
  }
}
