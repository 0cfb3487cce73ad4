import type { FontLibrary } from '../fonts/library.js';
import type { Rgba, SceneNode, Size } from '../scene/scene.js';
import { drawLine } from './draw-line.js';
import { linesOf } from './lines.js';
import type { Run } from './model.js';

/** A stretch of a label in one style. `\n` starts a new line. */
export interface LabelRun {
  readonly text: string;
  /** A font's own name, not a reference to the theme. */
  readonly family: string;
  readonly size: number;
  readonly color: Rgba;
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
}

export interface LabelOptions {
  /** The width at which lines wrap. By default they do not. */
  readonly maxWidth?: number | undefined;
  /** How lines line up with the widest. By default they are centred. */
  readonly align?: 'l' | 'ctr' | 'r' | undefined;
}

/** Laid-out text, as wide as its widest line, with its top left corner at the origin. */
export interface Label extends Size {
  readonly lineCount: number;
  readonly nodes: readonly SceneNode[];
}

const ALIGNMENTS = { l: 'left', ctr: 'center', r: 'right' } as const;

/** A label's run as a paragraph's. */
function plainRun({ text, family, size, color, bold = false, italic = false, underline }: LabelRun): Run {
  const fill = { kind: 'solid', color } as const;
  return { text, style: { fonts: { latin: family }, size, bold, italic, fill, underline: underline ? 'sng' : 'none' } };
}

/** Measures and lays out a short text that is not in a shape, such as the label of an axis. */
export function layoutLabel(fonts: FontLibrary, parts: readonly LabelRun[], options: LabelOptions = {}): Label {
  const runs = parts.map(plainRun);
  const endStyle = runs.at(-1)?.style;
  const align = ALIGNMENTS[options.align ?? 'ctr'];
  const lines = endStyle ? linesOf({ runs, endStyle, align }, options.maxWidth ?? Infinity, fonts) : [];
  const width = lines.reduce((widest, { end }) => Math.max(widest, end), 0);
  let height = 0;
  const nodes = lines.flatMap((line) => {
    height += line.height;
    return drawLine(line, 0, width, height - line.height + line.ascent);
  });
  return { width, height, lineCount: lines.length, nodes };
}
