import type * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { facadeOf } from '../core/context.js';
import { themeOf } from '../core/inheritance.js';
import { PptxError } from '../errors.js';
import type { Part } from '../opc/part.js';
import { ColorFormat } from './color-format.js';
import { FontData, fontNameOf, type FontInput } from './font-data.js';
import { Format } from './format.js';

/** The twelve colours of a theme. Changing one recolours everything that names it. */
export class ColorScheme extends Format<a.CT_ColorScheme> {
  /** The name that PowerPoint shows. */
  get name(): string {
    return this.element().name;
  }
  set name(value: string) {
    this.set('name', checkString('name', value));
  }

  /** The first dark colour, usually that of text. */
  get dark1(): ColorFormat {
    return new ColorFormat(() => this.element().dk1);
  }

  /** The first light colour, usually that of the background. */
  get light1(): ColorFormat {
    return new ColorFormat(() => this.element().lt1);
  }

  /** The second dark colour. */
  get dark2(): ColorFormat {
    return new ColorFormat(() => this.element().dk2);
  }

  /** The second light colour. */
  get light2(): ColorFormat {
    return new ColorFormat(() => this.element().lt2);
  }

  /** The first accent. */
  get accent1(): ColorFormat {
    return new ColorFormat(() => this.element().accent1);
  }

  /** The second accent. */
  get accent2(): ColorFormat {
    return new ColorFormat(() => this.element().accent2);
  }

  /** The third accent. */
  get accent3(): ColorFormat {
    return new ColorFormat(() => this.element().accent3);
  }

  /** The fourth accent. */
  get accent4(): ColorFormat {
    return new ColorFormat(() => this.element().accent4);
  }

  /** The fifth accent. */
  get accent5(): ColorFormat {
    return new ColorFormat(() => this.element().accent5);
  }

  /** The sixth accent. */
  get accent6(): ColorFormat {
    return new ColorFormat(() => this.element().accent6);
  }

  /** The colour of links. */
  get hyperlink(): ColorFormat {
    return new ColorFormat(() => this.element().hlink);
  }

  /** The colour of links that have been followed. */
  get followedHyperlink(): ColorFormat {
    return new ColorFormat(() => this.element().folHlink);
  }
}

/** The fonts of a theme for headings or for body text. A blank name leaves the choice to the language of the text. */
export class ThemeFonts extends Format<a.CT_FontCollection> {
  /** The font for Latin, Greek and Cyrillic text. */
  get latinFont(): FontData {
    return new FontData(this.element().latin.typeface);
  }
  set latinFont(font: FontInput) {
    this.element().latin = { typeface: fontNameOf('latinFont', font) };
  }

  /** The font for Chinese, Japanese and Korean text. */
  get eastAsianFont(): FontData {
    return new FontData(this.element().ea.typeface);
  }
  set eastAsianFont(font: FontInput) {
    this.element().ea = { typeface: fontNameOf('eastAsianFont', font) };
  }

  /** The font for Arabic, Hebrew, Thai, Indic and like text. */
  get complexScriptFont(): FontData {
    return new FontData(this.element().cs.typeface);
  }
  set complexScriptFont(font: FontInput) {
    this.element().cs = { typeface: fontNameOf('complexScriptFont', font) };
  }
}

/** The fonts of a theme. */
export class FontScheme extends Format<a.CT_FontScheme> {
  /** The name that PowerPoint shows. */
  get name(): string {
    return this.element().name;
  }
  set name(value: string) {
    this.set('name', checkString('name', value));
  }

  /** The fonts of headings. */
  get major(): ThemeFonts {
    return new ThemeFonts(() => this.element().majorFont);
  }

  /** The fonts of body text. */
  get minor(): ThemeFonts {
    return new ThemeFonts(() => this.element().minorFont);
  }
}

/** The colours and fonts of a master and of all its layouts and slides. */
export class Theme extends Format<a.CT_OfficeStyleSheet> {
  /** The name that PowerPoint shows. */
  get name(): string {
    return this.element().name ?? '';
  }
  set name(value: string) {
    this.set('name', checkString('name', value));
  }

  /** The colours. */
  get colorScheme(): ColorScheme {
    return new ColorScheme(() => this.element().themeElements.clrScheme);
  }

  /** The fonts. */
  get fontScheme(): FontScheme {
    return new FontScheme(() => this.element().themeElements.fontScheme);
  }
}

/** The theme of a master, layout or slide. */
export function themeFacadeOf(part: Part): Theme {
  const theme = themeOf(part);
  if (!theme) throw new PptxError('CORRUPT_PACKAGE', `${part.name} has no theme.`, { part: part.name });
  return facadeOf(theme, Theme, () => new Theme(() => theme));
}
