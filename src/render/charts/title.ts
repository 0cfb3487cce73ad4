import * as a from '../../../generated/a.js';
import type * as c from '../../../generated/c.js';
import { readText } from '../../charts/data/cache.js';
import { textProperties } from '../../charts/model/look.js';
import { transformed, translation } from '../scene/matrix.js';
import { boxOf, rectangle } from '../scene/paths.js';
import { angleOf, turned, type Block } from './placing.js';
import type { ChartStyle, Look } from './style.js';

/** What a title has unless it says otherwise. */
export interface TitleDefaults {
  readonly text: string;
  /** In points; left out, the size of the chart's text. */
  readonly size?: number;
  readonly angle?: number;
  readonly maxWidth: number;
}

/** A text with a margin, on a box in a look. */
export function boxed(text: Block, look: Look, style: ChartStyle): Block {
  const size = { width: text.width + 6, height: text.height + 3 };
  return { ...size, nodes: [style.draw(rectangle(boxOf(size)), look), transformed(translation(3, 1.5), text.nodes)] };
}

/** The title of a chart or of an axis. */
export function titleBlock(title: c.CT_Title | undefined, defaults: TitleDefaults, style: ChartStyle): Block {
  const sz = defaults.size && Math.min(Math.max(Math.round(defaults.size * 100), 100), 400_000);
  const automatic = new a.CT_TextBody(textProperties({ b: true, sz }));
  const rich = title?.tx?.rich;
  const runs = rich
    ? style.runs(rich, [automatic])
    : [{ ...style.font(title?.txPr, automatic), text: readText(title?.tx) ?? defaults.text }];
  const text = style.canvas.label(runs, { maxWidth: defaults.maxWidth });
  return turned(boxed(text, style.look([title?.spPr]), style), angleOf(rich ?? title?.txPr) ?? defaults.angle ?? 0);
}
