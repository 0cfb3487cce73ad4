import type * as a from '../../generated/a.js';
import { EMU_PER_POINT } from '../core/units.js';

// The looks of the built-in table styles. Each family is a function of its colour.

type Tone = a.ST_SchemeColorVal;
type Paint = Tone | a.CT_SchemeColorInit;
type Line = a.CT_ThemeableLineStyleInit;
type Borders = a.CT_TableCellBorderStyleInit;

/** The parts of a table style. */
type StyleParts = Omit<a.CT_TableStyleInit, 'styleId' | 'styleName'>;

interface Look extends Borders {
  bold?: boolean;
  text?: Tone;
  fill?: Paint | 'none';
}

const color = (paint: Paint): { schemeClr: a.CT_SchemeColorInit } => ({
  schemeClr: typeof paint === 'string' ? { val: paint } : paint,
});
const tint = (val: Tone, percent: number): Paint => ({ val, tint: [{ val: percent * 1000 }] });
const shade = (val: Tone, percent: number): Paint => ({ val, shade: [{ val: percent * 1000 }] });
const alpha = (val: Tone, percent: number): Paint => ({ val, alpha: [{ val: percent * 1000 }] });
const fromTheme = (idx: number, paint: Paint): a.CT_StyleMatrixReferenceInit => ({ idx, ...color(paint) });

const NONE: Line = { ln: { noFill: {} } };
const line = (points: number, tone: Tone, cmpd: a.ST_CompoundLine = 'sng'): Line => ({
  ln: { w: points * EMU_PER_POINT, cmpd, solidFill: color(tone) },
});
const double = (tone: Tone): Line => line(4, tone, 'dbl');
const themeLine = (idx: number, paint: Paint): Line => ({ lnRef: fromTheme(idx, paint) });

/** Lines around an area and, by default the same, between its rows and its columns. */
function box(outer: Line, insideH = outer, insideV = insideH): Borders {
  return { left: outer, right: outer, top: outer, bottom: outer, insideH, insideV };
}

function part({ bold, text, fill, ...tcBdr }: Look): a.CT_TablePartStyleInit {
  const font = text && { fontRef: { idx: 'minor', prstClr: { val: 'black' } } as const, ...color(text) };
  return {
    tcTxStyle: (bold ?? font) ? { b: bold ? 'on' : undefined, ...font } : undefined,
    tcStyle: { tcBdr, fill: fill && (fill === 'none' ? { noFill: {} } : { solidFill: color(fill) }) },
  };
}

/** The form that most families have: like bands both ways, and bold text all round the edge. */
function banded(
  whole: Look,
  band: Look,
  firstRow: Look,
  lastRow: Look,
  firstCol: Look = {},
  lastCol = firstCol,
): StyleParts {
  const edge = (look: Look): a.CT_TablePartStyleInit => part({ bold: true, ...look });
  return {
    wholeTbl: part(whole),
    band1H: part(band),
    band1V: part(band),
    lastCol: edge(lastCol),
    firstCol: edge(firstCol),
    lastRow: edge(lastRow),
    firstRow: edge(firstRow),
  };
}

/** No fills, with or without lines. */
function plain(hasGrid: boolean): StyleParts {
  return { wholeTbl: part({ text: 'tx1', fill: 'none', ...box(hasGrid ? line(1, 'tx1') : NONE) }) };
}

function themed1(tone: Tone): StyleParts {
  const [thin, thick] = [themeLine(1, tone), themeLine(2, tone)];
  const band = { fill: alpha(tone, 40) };
  return {
    tblBg: { fillRef: fromTheme(2, tone), effectRef: fromTheme(1, tone) },
    ...banded(
      { text: 'dk1', fill: 'none', ...box(thin) },
      band,
      { text: 'lt1', fill: tone, ...box(thin, NONE), bottom: themeLine(2, 'lt1') },
      { fill: 'none', ...box(thin, NONE), top: thick, bottom: thick },
      { ...box(thin, thin, NONE), right: thick },
      { ...box(thin, thin, NONE), left: thick },
    ),
    band1V: part({ ...band, top: thin, bottom: thin }),
  };
}

function themed2(tone: Tone): StyleParts {
  const rule = themeLine(2, 'lt1');
  return {
    tblBg: { fillRef: fromTheme(3, tone), effectRef: fromTheme(3, tone) },
    ...banded(
      { text: 'lt1', fill: 'none', ...box(themeLine(1, tint(tone, 50)), NONE) },
      { fill: alpha('lt1', 20) },
      { fill: 'none', bottom: themeLine(3, 'lt1') },
      { fill: 'none', top: rule },
      { right: rule },
      { left: rule },
    ),
    seCell: part({ left: NONE, top: NONE }),
    swCell: part({ right: NONE, top: NONE }),
    neCell: part({ bottom: NONE }),
  };
}

function light1(tone: Tone = 'tx1'): StyleParts {
  const rule = line(1, tone);
  return banded(
    { text: 'tx1', fill: 'none', ...box(NONE), top: rule, bottom: rule },
    { fill: alpha(tone, 20) },
    { fill: 'none', bottom: rule },
    { fill: 'none', top: rule },
  );
}

function light2(tone: Tone = 'tx1'): StyleParts {
  const rule = themeLine(1, tone);
  const column = part({ left: rule, right: rule });
  return {
    ...banded(
      { text: 'tx1', fill: 'none', ...box(rule, NONE) },
      { top: rule, bottom: rule },
      {},
      { top: double(tone) },
    ),
    band1V: column,
    band2V: column,
    firstRow: { ...part({ bold: true, text: 'bg1' }), tcStyle: { tcBdr: {}, fillRef: fromTheme(1, tone) } },
  };
}

function light3(tone: Tone = 'tx1'): StyleParts {
  return banded(
    { text: 'tx1', fill: 'none', ...box(line(1, tone)) },
    { fill: alpha(tone, 20) },
    { fill: 'none', bottom: line(2, tone) },
    { fill: 'none', top: double(tone) },
  );
}

function medium1(tone: Tone = 'dk1'): StyleParts {
  return banded(
    { text: 'dk1', fill: 'lt1', ...box(line(1, tone)), insideV: NONE },
    { fill: tint(tone, 20) },
    { text: 'lt1', fill: tone },
    { fill: 'lt1', top: double(tone) },
  );
}

function medium2(tone: Tone = 'dk1'): StyleParts {
  const edge: Look = { text: 'lt1', fill: tone };
  return banded(
    { text: 'dk1', fill: tint(tone, 20), ...box(line(1, 'lt1')) },
    { fill: tint(tone, 40) },
    { ...edge, bottom: line(3, 'lt1') },
    { ...edge, top: line(3, 'lt1') },
    edge,
  );
}

function medium3(tone: Tone = 'dk1'): StyleParts {
  const rule = line(2, 'dk1');
  const edge: Look = { text: 'lt1', fill: tone };
  const corner = part({ bold: true, text: 'dk1' });
  return {
    ...banded(
      { text: 'dk1', fill: 'lt1', ...box(NONE), top: rule, bottom: rule },
      { fill: tint('dk1', 20) },
      { ...edge, bottom: rule },
      { fill: 'lt1', top: double('dk1') },
      edge,
    ),
    seCell: corner,
    swCell: corner,
  };
}

function medium4(tone: Tone = 'dk1'): StyleParts {
  const fill = tint(tone, 20);
  return banded(
    { text: 'dk1', fill, ...box(line(1, tone)) },
    { fill: tint(tone, 40) },
    { fill },
    { fill, top: line(2, tone) },
  );
}

function dark1(tone?: Tone): StyleParts {
  // Black cannot be shaded, so the style without an accent is made of tints.
  const [body, band, column, total] = tone
    ? [tone, shade(tone, 60), shade(tone, 60), shade(tone, 40)]
    : [tint('dk1', 20), tint('dk1', 40), tint('dk1', 60), tint('dk1', 60)];
  const rule = line(2, 'lt1');
  const [east, west] = [part({ left: NONE }), part({ right: NONE })];
  return {
    ...banded(
      { text: 'lt1', fill: body, ...box(NONE) },
      { fill: band },
      { fill: 'dk1', bottom: rule },
      { fill: total, top: rule },
      { fill: column, right: rule },
      { fill: column, left: rule },
    ),
    seCell: east,
    swCell: west,
    neCell: east,
    nwCell: west,
  };
}

function dark2(tone: Tone = 'dk1', header = tone): StyleParts {
  const fill = tint(tone, 20);
  return banded(
    { text: 'dk1', fill, ...box(NONE) },
    { fill: tint(tone, 40) },
    { text: 'lt1', fill: header },
    { fill, top: double('dk1') },
  );
}

/** The families by name. Each takes the accents that a style's name lists. */
export const STYLE_FAMILIES: Readonly<Record<string, (...accents: Tone[]) => StyleParts>> = {
  'Themed Style 1': themed1,
  'Themed Style 2': themed2,
  'Light Style 1': light1,
  'Light Style 2': light2,
  'Light Style 3': light3,
  'Medium Style 1': medium1,
  'Medium Style 2': medium2,
  'Medium Style 3': medium3,
  'Medium Style 4': medium4,
  'Dark Style 1': dark1,
  'Dark Style 2': dark2,
  'No Style, No Grid': () => plain(false),
  'No Style, Table Grid': () => plain(true),
};
