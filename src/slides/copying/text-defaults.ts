import * as a from '../../../generated/a.js';
import * as p from '../../../generated/p.js';
import { deckOf } from '../../core/context.js';
import type { SlideElement } from '../../core/inheritance.js';
import { unlessBroken } from '../../core/unless-broken.js';
import type { Part } from '../../opc/part.js';
import type { XmlNode } from '../../xml/nodes.js';
import { meaningOf } from './fingerprint.js';
import { LEVELS } from '../../text/effective/sources.js';

// Text takes what nothing else states from presentation.xml, which stays behind when a slide is
// copied. Where two decks differ in that, the copy's shapes and master state the difference themselves.

/** The settings that are carried over, with the value that each has where a deck is silent. */
const UNSTATED: a.CT_TextParagraphPropertiesInit = {
  marL: 0,
  marR: 0,
  indent: 0,
  algn: 'l',
  rtl: false,
  defTabSz: 914_400,
  lnSpc: { spcPct: { val: 100_000 } },
  spcBef: { spcPts: { val: 0 } },
  spcAft: { spcPts: { val: 0 } },
  buNone: {},
  defRPr: {
    sz: 1800,
    b: false,
    i: false,
    u: 'none',
    cap: 'none',
    spc: 0,
    solidFill: { schemeClr: { val: 'tx1' } },
    effectLst: {},
    latin: { typeface: '+mn-lt' },
    ea: { typeface: '+mn-ea' },
    cs: { typeface: '+mn-cs' },
  },
};

/** The child of `parent` that sets the same thing as `setting`, as a gradient does for a solid fill. */
function rivalIn(parent: XmlNode | undefined, setting: XmlNode): XmlNode | undefined {
  const { member } = setting.treeNode;
  return parent?.childElements.find(
    ({ treeNode }) => treeNode.member && (treeNode.member === member || member?.rivals.has(treeNode.member)),
  );
}

/** Turns `settings` into those of `wanted` that `present` does not have. Says whether any are left. */
function keepDifferences(settings: XmlNode, wanted: XmlNode | undefined, present: XmlNode | undefined): boolean {
  for (const { name, value: unstated } of settings.rawAttributes) {
    const [value, other] = [wanted, present].map((it) => it?.getAttribute(name.localName) ?? unstated);
    settings.setAttribute(name.localName, value === other ? undefined : value);
  }
  for (const unstated of settings.childElements) {
    const [value, other] = [rivalIn(wanted, unstated), rivalIn(present, unstated)];
    if (unstated instanceof a.CT_TextCharacterProperties) {
      if (!keepDifferences(unstated, value, other)) unstated.detach();
    } else if (meaningOf(value ?? unstated) === meaningOf(other ?? unstated)) unstated.detach();
    else if (value) settings.append(value.clone());
  }
  return settings.rawAttributes.length + settings.childElements.length > 0;
}

/** Gives `target` the settings that it does not have. */
function supply(target: XmlNode, settings: XmlNode): void {
  for (const { name, value } of settings.rawAttributes) {
    if (target.getAttribute(name.localName) === undefined) target.setAttribute(name.localName, value);
  }
  for (const setting of settings.childElements) {
    const own = rivalIn(target, setting);
    if (!own) target.append(setting.clone());
    else if (own instanceof a.CT_TextCharacterProperties) supply(own, setting);
  }
}

/** A shape's style outranks the deck's defaults, but would lose to the shape's own list style. */
function withoutStyled(settings: a.CT_TextParagraphProperties, font: a.CT_FontReference | undefined): XmlNode {
  if (!font || !settings.defRPr) return settings;
  const rest = settings.clone();
  const run = rest.getOrAdd('defRPr');
  if (font.idx !== 'none') Object.assign(run, { latin: undefined, ea: undefined, cs: undefined });
  if (font.childElements.length > 0) run.solidFill = undefined;
  return rest;
}

/** How the default text style of one deck differs from that of another. */
export class TextDefaults {
  private readonly levels: (a.CT_TextParagraphProperties | undefined)[];
  /** The same for equal differences, and empty where there is none. */
  readonly key: string;

  constructor(wanted: a.CT_TextListStyle | undefined, present: a.CT_TextListStyle | undefined) {
    this.levels = LEVELS.map((level) => {
      const settings = new a.CT_TextParagraphProperties(UNSTATED);
      return keepDifferences(settings, wanted?.[level], present?.[level]) ? settings : undefined;
    });
    this.key = this.levels.map((level, depth) => (level ? depth + meaningOf(level) : '')).join('');
  }

  /** Makes the text on a page look in the second deck as it did in the first. */
  applyTo<T extends SlideElement>(page: T): T {
    if (this.key === '') return page;
    for (const { nvSpPr, txBody, style } of page.cSld.spTree.descendants(p.CT_Shape)) {
      if (nvSpPr.nvPr.ph || !txBody?.textContent) continue;
      this.supplyLevels(txBody.draft('lstStyle'), new Set(txBody.p.map(({ pPr }) => pPr?.lvl ?? 0)), style?.fontRef);
    }
    if (page instanceof p.CT_SlideMaster) {
      // Placeholders and tables ask the master's styles before the deck's.
      const styles = page.draft('txStyles');
      this.supplyLevels(styles.draft('titleStyle'), [0]);
      for (const key of ['bodyStyle', 'otherStyle'] as const) this.supplyLevels(styles.draft(key), LEVELS.keys());
    }
    return page;
  }

  private supplyLevels(list: a.CT_TextListStyle, depths: Iterable<number>, font?: a.CT_FontReference): void {
    for (const depth of depths) {
      const [level, settings] = [LEVELS[depth], this.levels[depth]];
      if (level && settings) supply(list.draft(level), withoutStyled(settings, font));
    }
  }
}

const known = new WeakMap<Part, { readonly styles: string; readonly defaults: TextDefaults }>();

/** What text needs to keep its look when it goes from the deck of one part to that of another. */
export function textDefaultsBetween(from: Part, to: Part): TextDefaults {
  const [own, other] = [from, to].map((part) => deckOf(part).presentation.xml.defaultTextStyle);
  // A deck without a default style takes that of the master, which comes along.
  const ofMaster =
    own && other ? undefined : unlessBroken(() => deckOf(from).presentation.masters.at(0)?.xml.txStyles?.otherStyle);
  const [wanted, present] = [own ?? ofMaster, other ?? ofMaster];
  const { mainPart } = deckOf(to);
  const styles = [wanted, present].map((style) => style && meaningOf(style)).join();
  const last = known.get(mainPart);
  if (last?.styles === styles) return last.defaults;
  const defaults = new TextDefaults(wanted, present);
  known.set(mainPart, { styles, defaults });
  return defaults;
}
