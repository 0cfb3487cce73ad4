import type * as a from '../../../generated/a.js';
import type { ThemeContext } from './context.js';

const THEME_FONT = /^\+(mj|mn)-(lt|ea|cs)$/;

/** A font of the theme. If that is blank, the one that it lists for `script`, such as `'Jpan'`. */
export function themeTypeface(
  index: a.ST_FontCollectionIndex,
  slot: 'latin' | 'ea' | 'cs',
  { fontScheme }: ThemeContext,
  script?: string,
): string | undefined {
  if (index === 'none') return undefined;
  const fonts = index === 'major' ? fontScheme?.majorFont : fontScheme?.minorFont;
  const typeface = fonts?.[slot].typeface;
  if (typeface) return typeface;
  return script === undefined ? undefined : fonts?.font.find((font) => font.script === script)?.typeface;
}

/** The font that a reference such as `+mn-lt` stands for, or `''` if the theme has none. Other names pass through. */
export function resolveTypeface(typeface: string, context: ThemeContext, script?: string): string {
  const [, index, slot] = THEME_FONT.exec(typeface) ?? [];
  if (index === undefined) return typeface;
  const member = slot === 'ea' || slot === 'cs' ? slot : 'latin';
  return themeTypeface(index === 'mj' ? 'major' : 'minor', member, context, script) ?? '';
}
