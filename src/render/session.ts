import { checkBoolean, checkString } from '../core/checks.js';
import { deckOf } from '../core/context.js';
import { themeContextOf } from '../drawing/effective/index.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { Slide } from '../slides/slide.js';
import { cached } from '../core/cache.js';
import { FontLibrary } from './fonts/library.js';
import { fontsFrom, systemFonts } from './fonts/sources.js';
import { Canvas } from './layout/canvas.js';
import { layOutSlide, type CanvasFor } from './layout/slide.js';
import type { RenderOptions } from './options.js';
import { PictureStore, type PictureNeeds } from './pictures/store.js';
import type { Scene } from './scene/scene.js';
import type { RenderWarning, Warn } from './warnings.js';

function slideIndexOf(part: Part): number | undefined {
  const deck = deckOf(part);
  const slide = deck.slideOf(part);
  const index = slide instanceof Slide ? deck.presentation.slides.indexOf(slide) : -1;
  return index < 0 ? undefined : index;
}

/** One call of the public API: its fonts, pictures and warnings. */
export class Session {
  readonly fonts: FontLibrary;
  private readonly pictures: PictureStore;
  private readonly onWarning: RenderOptions['onWarning'];
  private readonly seen = new Set<string>();
  private readonly pending: RenderWarning[] = [];
  private readonly pages = new Map<Part, Pick<Canvas, 'theme' | 'slideIndex'>>();
  private slideIndex: number | undefined;

  constructor(options: RenderOptions, needs: PictureNeeds = {}) {
    const { fonts = [], systemFonts: usesSystem = true, fontSubstitutes = {}, onWarning } = options;
    const list: unknown = fonts;
    if (!Array.isArray(list)) throw invalidValue('fonts', fonts, 'an array of font files');
    if (onWarning !== undefined && typeof onWarning !== 'function')
      throw invalidValue('onWarning', onWarning, 'a function');
    if (typeof fontSubstitutes !== 'object' || !fontSubstitutes)
      throw invalidValue('fontSubstitutes', fontSubstitutes, 'an object of font names');
    const substitutes = Object.entries(fontSubstitutes).map(
      ([name, other]) => [name.toLowerCase(), checkString(`fontSubstitutes.${name}`, other)] as const,
    );
    const collections = [fonts.flatMap(fontsFrom), checkBoolean('systemFonts', usesSystem) ? systemFonts() : []];
    this.fonts = new FontLibrary(collections, new Map(substitutes), this.warner(undefined));
    this.pictures = new PictureStore(needs);
    this.onWarning = onWarning;
  }

  /** Records warnings about the current slide, each once. */
  warner(shapeName: string | undefined): Warn {
    return (code, message) => {
      const { slideIndex } = this;
      const key = JSON.stringify([message, code === 'FONT_SUBSTITUTED' || slideIndex, shapeName]);
      if (!this.seen.has(key)) this.pending.push({ code, message, slideIndex, shapeName });
      this.seen.add(key);
    };
  }

  /** Passes warnings on. Layout survives errors, so it must not be what calls a listener that may throw. */
  flush(): void {
    for (const warning of this.pending.splice(0)) this.onWarning?.(warning);
  }

  /** Gives a canvas, and makes its slide the one that warnings are about. */
  readonly canvasFor: CanvasFor = (part, shapeName) => {
    const { theme, slideIndex } = cached(this.pages, part, () => ({
      theme: themeContextOf(part),
      slideIndex: slideIndexOf(part),
    }));
    this.slideIndex = slideIndex;
    return new Canvas(part, theme, slideIndex, this.fonts, this.pictures, this.warner(shapeName));
  };

  /** Lays a slide out and hands it straight to `draw`, so that one slide can be rasterised while the next is laid out. */
  async render<T>(part: Part, draw: (scene: Scene) => T | Promise<T>): Promise<T> {
    let scene = layOutSlide(part, this.canvasFor);
    if (this.pictures.isWaiting) {
      await this.pictures.rasterizeWaiting(this.fonts);
      scene = layOutSlide(part, this.canvasFor);
    }
    this.flush();
    return draw(scene);
  }
}

/** Options, which a caller in plain JavaScript may have got wrong. */
export function checkOptions<Options>(options: Options): Options {
  if (typeof options === 'object' && options !== null) return options;
  throw invalidValue('The options', options, 'an object');
}
