import type { Rgba, SceneNode, Size } from '../scene/scene.js';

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

/** Measures and lays out a short text that is not in a shape, such as the label of an axis. */
export type LayoutLabel = (runs: readonly LabelRun[], options?: LabelOptions) => Label;
