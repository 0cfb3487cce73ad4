/** Why a picture differs from what PowerPoint shows. */
export type RenderWarningCode =
  /** A font is not available, and one with other widths, or an estimate, stands in. */
  | 'FONT_SUBSTITUTED'
  /** No available font has a character. */
  | 'GLYPH_MISSING'
  /** Something is drawn more simply than PowerPoint draws it. */
  | 'APPROXIMATED'
  /** Something cannot be drawn. A neutral box marks its place, if it has one. */
  | 'NOT_DRAWN';

/** A difference between a picture and what PowerPoint shows. */
export interface RenderWarning {
  /** The reason, for programs to branch on. */
  readonly code: RenderWarningCode;
  /** What happened, for people. */
  readonly message: string;
  /** The position of the slide in the deck, from 0. Layouts, masters and notes pages have none. */
  readonly slideIndex: number | undefined;
  /** The name of the shape, if the warning is about one. */
  readonly shapeName: string | undefined;
}

export type Warn = (code: RenderWarningCode, message: string) => void;
