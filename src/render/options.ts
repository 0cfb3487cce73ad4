import type { FontSource } from './fonts/sources.js';
import type { RenderWarning } from './warnings.js';

/** Where fonts come from, and who hears of what differs from PowerPoint. */
export interface RenderOptions {
  /** Fonts that are tried before the system's: the bytes of font files, or the paths of files and folders. */
  fonts?: readonly FontSource[] | undefined;
  /** Pass `false` to use only `fonts`, so that every machine gives the same result. */
  systemFonts?: boolean | undefined;
  /** The font to use in place of one that the deck names, such as `{ Aptos: 'Inter' }`. */
  fontSubstitutes?: Readonly<Record<string, string>> | undefined;
  /** Hears of each thing that is approximated or not drawn. If it throws, the call rejects with that error. */
  onWarning?: ((warning: RenderWarning) => void) | undefined;
}

/** The size of a picture. It keeps its proportions, and fits within both measures if both are given. */
export interface ImageOptions extends RenderOptions {
  /** The width in pixels. By default there are 96 to the inch. */
  width?: number | undefined;
  /** The height in pixels. */
  height?: number | undefined;
}

/** How a slide is written as SVG. */
export interface SvgOptions extends ImageOptions {
  /** Whether letters are drawn as outlines, so that the picture is the same for a viewer that lacks the fonts. */
  textAsOutlines?: boolean | undefined;
}

/** Which slides a document has. */
export interface DocumentOptions extends RenderOptions {
  /** The positions of the slides, from 0, in the order wanted. By default, every slide that is not hidden. */
  slides?: readonly number[] | undefined;
  /** Whether hidden slides are included when `slides` is not given. */
  includeHidden?: boolean | undefined;
  /** The document's title. By default, the one in the deck's properties. */
  title?: string | undefined;
}

/** How a deck is written as a web page. */
export interface HtmlOptions extends DocumentOptions, Pick<SvgOptions, 'textAsOutlines'> {}
