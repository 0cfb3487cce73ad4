import type * as a from '../../generated/a.js';
import { checkEnum } from '../core/checks.js';
import { invalidValue } from '../errors.js';
import { ColorFormat } from './color-format.js';
import { PatternStyle } from './fill-enums.js';
import { Format } from './format.js';

/** A repeating pattern of two colours. Setting any member switches the fill to a pattern. */
export class PatternFormat extends Format<a.CT_PatternFillProperties> {
  /** The pattern. */
  get patternStyle(): PatternStyle | undefined {
    const { xml } = this;
    return xml?.getAttribute('prst') === undefined ? undefined : (xml.prst ?? 'unknown');
  }
  set patternStyle(style: PatternStyle | undefined) {
    if (style === 'unknown') throw invalidValue('patternStyle', style, 'a pattern, which PatternStyle.UNKNOWN is not');
    this.set('prst', checkEnum('patternStyle', style, PatternStyle));
  }

  /** The colour of the marks. */
  get foreColor(): ColorFormat {
    return new ColorFormat(() => this.element().draft('fgClr'), undefined, this.afterWrite);
  }

  /** The colour between the marks. */
  get backColor(): ColorFormat {
    return new ColorFormat(() => this.element().draft('bgClr'), undefined, this.afterWrite);
  }
}
