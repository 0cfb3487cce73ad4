import * as a from '../../generated/a.js';
import * as ahyp from '../../generated/ahyp.js';
import { checkEnum, checkString, type EnumValue } from '../core/checks.js';
import { checkWritable, deckOf, facadeOf } from '../core/context.js';
import { findExtension, removeExtension, setExtension } from '../core/extensions.js';
import { OFFICE_RELATIONSHIP, PartKinds } from '../core/part-kinds.js';
import { referenceTo, targetOf } from '../core/references.js';
import { everyBranchOf, nonVisualOf, shapeAround, type ShapeElement } from '../core/shape-elements.js';
import { checkNullableBool } from '../drawing/nullable-bool.js';
import { invalidValue } from '../errors.js';
import { Part, partOf } from '../opc/part.js';
import type { BaseSlide } from '../slides/base-slide.js';
import type { Slide } from '../slides/slide.js';
import { legalText } from '../xml/characters.js';
import type { XmlNode } from '../xml/nodes.js';
import { takeOrCopy, takeOut } from './placement.js';

/** What a link does. Each value but `HYPERLINK` and `UNKNOWN` is the word that names the action in the file. */
export const HyperlinkActionType = {
  UNKNOWN: 'unknown',
  NO_ACTION: 'noaction',
  HYPERLINK: 'hyperlink',
  JUMP_FIRST_SLIDE: 'firstslide',
  JUMP_PREVIOUS_SLIDE: 'previousslide',
  JUMP_NEXT_SLIDE: 'nextslide',
  JUMP_LAST_SLIDE: 'lastslide',
  JUMP_END_SHOW: 'endshow',
  JUMP_LAST_VIEWED_SLIDE: 'lastslideviewed',
  JUMP_SPECIFIC_SLIDE: 'hlinksldjump',
  START_CUSTOM_SLIDE_SHOW: 'customshow',
  OPEN_FILE: 'hlinkfile',
  OPEN_PRESENTATION: 'hlinkpres',
  START_STOP_MEDIA: 'media',
  START_MACRO: 'macro',
  START_PROGRAM: 'program',
  OLE_VERB: 'ole',
} as const;
/** A value of {@link HyperlinkActionType}. */
export type HyperlinkActionType = EnumValue<typeof HyperlinkActionType>;

/** Where linked text gets its colour: from the theme's link colour, or from its own fill. */
export const HyperlinkColorSource = { STYLES: 'hlink', PORTION_FORMAT: 'tx' } as const;
/** A value of {@link HyperlinkColorSource}. */
export type HyperlinkColorSource = EnumValue<typeof HyperlinkColorSource>;

/** A link, a URL, or a slide to jump to. */
export type HyperlinkInput = Hyperlink | Slide | string;

const HYPERLINK_RELATIONSHIP = `${OFFICE_RELATIONSHIP}/hyperlink`;
const COLOR_EXTENSION = '{A12FA001-AC4F-418D-AE19-62706E023703}';
const ACTION = /^ppaction:\/\/(?:hlinkshowjump\?jump=)?(\w+)/i;

const isSlidePart = (part: unknown): part is Part =>
  part instanceof Part && part.contentType === PartKinds.slide.contentType;
const isSlide = (page: BaseSlide | undefined): page is Slide => isSlidePart(page?.part);
const optionalString = (property: string, value: string | undefined): string | undefined =>
  value === undefined ? value : checkString(property, value);

/** Escapes what the schema's URIs cannot hold: a stray `%`, brackets after the host, and a second `#`. */
function toUri(url: string): string {
  const start = /^(?:[\w+.-]+:\/\/[^/?#]*)?/.exec(url)?.[0] ?? '';
  const rest = url.slice(start.length);
  const escape = (character: string, at: number): string =>
    at === rest.indexOf('#') ? character : encodeURIComponent(character);
  return start + rest.replace(/%(?![\da-f]{2})|[[\]#]/gi, escape);
}

function newLink(target: string | Slide): a.CT_Hyperlink {
  const link = new a.CT_Hyperlink();
  if (typeof target === 'string' && /^.*\S.*$/.test(target) && legalText(target) === target) {
    link.id = referenceTo(link, HYPERLINK_RELATIONSHIP, toUri(target));
  } else if (typeof target === 'object' && isSlide(target)) {
    link.id = referenceTo(link, PartKinds.slide.relationship, target.part);
    link.action = 'ppaction://hlinksldjump';
  } else throw invalidValue('The target of a hyperlink', target, 'a URL as a string, or a Slide');
  return link;
}

// PowerPoint wants r:id on every link, even where it names nothing.
const actionLink = (action: string): Hyperlink =>
  new Hyperlink(new a.CT_Hyperlink({ id: '', action: `ppaction://${action}` }));
const jumpLink = (where: HyperlinkActionType): Hyperlink => actionLink(`hlinkshowjump?jump=${where}`);

/**
 * What happens when text or a shape is clicked or pointed at. The first assignment puts this very link in
 * the deck; any further one makes a copy.
 */
export class Hyperlink {
  /** The `a:hlinkClick`, `a:hlinkMouseOver` or `a:hlinkHover` element. */
  readonly xml: a.CT_Hyperlink;

  /** Makes a link to a URL, which may be `mailto:`, or to a slide of the same presentation. */
  constructor(target: string | Slide, tooltip?: string);
  /** @internal */
  constructor(element: a.CT_Hyperlink);
  constructor(target: string | Slide | a.CT_Hyperlink, tooltip?: string) {
    this.xml = target instanceof a.CT_Hyperlink ? target : newLink(target);
    this.xml.facade = this;
    if (tooltip !== undefined) this.tooltip = tooltip;
  }

  /** A new link to the first slide. */
  static get firstSlide(): Hyperlink {
    return jumpLink('firstslide');
  }

  /** A new link to the last slide. */
  static get lastSlide(): Hyperlink {
    return jumpLink('lastslide');
  }

  /** A new link to the next slide. */
  static get nextSlide(): Hyperlink {
    return jumpLink('nextslide');
  }

  /** A new link to the previous slide. */
  static get previousSlide(): Hyperlink {
    return jumpLink('previousslide');
  }

  /** A new link to the slide that was shown before this one. */
  static get lastViewedSlide(): Hyperlink {
    return jumpLink('lastslideviewed');
  }

  /** A new link that ends the show. */
  static get endShow(): Hyperlink {
    return jumpLink('endshow');
  }

  /** A new link that leads nowhere, to carry a tooltip or a highlight. */
  static get noAction(): Hyperlink {
    return actionLink('noaction');
  }

  /** A new link that starts an e-mail. The address and subject are escaped for you. */
  static mailTo(address: string, subject?: string): Hyperlink {
    const escape = (property: string, text: string): string =>
      encodeURIComponent(legalText(checkString(property, text)));
    const recipient = escape('address', address).replaceAll('%40', '@');
    if (!/.@./.test(recipient)) throw invalidValue('address', address, 'an e-mail address');
    return new Hyperlink(`mailto:${recipient}${subject === undefined ? '' : `?subject=${escape('subject', subject)}`}`);
  }

  /** What the link does. */
  get actionType(): HyperlinkActionType {
    const { action, id } = this.xml;
    if (!action) return this.targetSlide ? 'hlinksldjump' : id ? 'hyperlink' : 'noaction';
    const word = ACTION.exec(action)?.[1]?.toLowerCase();
    return Object.values(HyperlinkActionType).find((type) => type === word) ?? 'unknown';
  }

  /** The action as the file spells it, with its arguments, such as `ppaction://macro?name=Start`. */
  get action(): string | undefined {
    return this.xml.action;
  }

  /** The URL, or the path of the file, presentation or program to open. */
  get externalUrl(): string | undefined {
    const target = targetOf(this.xml, this.xml.id);
    return typeof target === 'string' ? target : undefined;
  }

  /** The slide of a `JUMP_SPECIFIC_SLIDE` link. */
  get targetSlide(): Slide | undefined {
    const target = targetOf(this.xml, this.xml.id);
    const page = isSlidePart(target) ? deckOf(target).slideOf(target) : undefined;
    return isSlide(page) ? page : undefined;
  }

  /** The text that appears when the pointer rests on the link. */
  get tooltip(): string | undefined {
    return this.xml.tooltip;
  }
  set tooltip(tooltip: string | undefined) {
    for (const link of this.twins()) link.tooltip = optionalString('tooltip', tooltip);
  }

  /** The browser frame to open the URL in, such as `_blank`. */
  get targetFrame(): string | undefined {
    return this.xml.tgtFrame;
  }
  set targetFrame(frame: string | undefined) {
    for (const link of this.twins()) link.tgtFrame = optionalString('targetFrame', frame);
  }

  /** Whether the target goes into the list of visited links. Unset means that it does. */
  get history(): boolean | undefined {
    return this.xml.history;
  }
  set history(value: boolean | undefined) {
    for (const link of this.twins()) link.history = checkNullableBool('history', value);
  }

  /** Whether the link lights up when it is used. */
  get highlightClick(): boolean | undefined {
    return this.xml.highlightClick;
  }
  set highlightClick(value: boolean | undefined) {
    for (const link of this.twins()) link.highlightClick = checkNullableBool('highlightClick', value);
  }

  /** Whether using the link stops the sounds that are playing. */
  get stopSoundOnClick(): boolean | undefined {
    return this.xml.endSnd;
  }
  set stopSoundOnClick(value: boolean | undefined) {
    for (const link of this.twins()) link.endSnd = checkNullableBool('stopSoundOnClick', value);
  }

  /** Where linked text gets its colour. Unset means from the theme, whatever fill the text has. */
  get colorSource(): HyperlinkColorSource | undefined {
    return colorSourceOf(this.xml);
  }
  set colorSource(source: HyperlinkColorSource | undefined) {
    checkWritable(this.xml);
    if (source !== undefined) checkEnum('colorSource', source, HyperlinkColorSource);
    for (const link of this.twins()) {
      if (source === undefined) removeExtension(link.extLst, COLOR_EXTENSION);
      else setExtension(link.draft('extLst'), COLOR_EXTENSION, new ahyp.CT_HyperlinkColor({ val: source }));
    }
  }

  /** This link and, on a shape in `mc:AlternateContent`, those of the other branches. */
  private twins(): a.CT_Hyperlink[] {
    const holder = this.xml.parentNode;
    const shape = shapeAround(this.xml);
    if (!shape || !(holder instanceof a.CT_NonVisualDrawingProps)) return [this.xml];
    const key = holder.hlinkClick === this.xml ? 'hlinkClick' : 'hlinkHover';
    return everyBranchOf(shape).flatMap((twin) => nonVisualOf(twin).cNvPr[key] ?? []);
  }
}

/** Where the text of a link element gets its colour. */
export function colorSourceOf(link: a.CT_Hyperlink): HyperlinkColorSource | undefined {
  return findExtension(link.extLst, ahyp.CT_HyperlinkColor)?.val;
}

/** The link that shows an element. */
export function hyperlinkOf(element: a.CT_Hyperlink | undefined): Hyperlink | undefined {
  return element && facadeOf(element, Hyperlink, () => new Hyperlink(element));
}

/** Sets, replaces or removes a link. The relationship of the old one goes when the deck is saved. */
export function setLink<Key extends string>(
  holder: XmlNode & Record<Key, a.CT_Hyperlink | undefined>,
  key: Key,
  input: HyperlinkInput | undefined,
): void {
  checkWritable(holder);
  const links: Record<Key, a.CT_Hyperlink | undefined> = holder;
  const link = input === undefined || input instanceof Hyperlink ? input : new Hyperlink(input);
  const current = links[key];
  if (link?.xml === current) return;
  // Text from another deck just loses its jumps, but here the jump is all that is asked for.
  const [slide, deck] = [link?.targetSlide, partOf(holder)?.package];
  if (slide && deck && slide.part.package !== deck) throw invalidValue(key, slide, 'a slide of this presentation');
  const element = link && takeOrCopy(link.xml, holder);
  if (current) takeOut(current);
  links[key] = element;
}

/** The two links of a shape. */
export type ShapeLinkKey = 'hlinkClick' | 'hlinkHover';

/** A link of a shape. */
export function shapeLink(shape: ShapeElement, key: ShapeLinkKey): Hyperlink | undefined {
  return hyperlinkOf(nonVisualOf(shape).cNvPr[key]);
}

/** Sets, replaces or removes a link of a shape, in every branch. */
export function setShapeLink(shape: ShapeElement, key: ShapeLinkKey, input: HyperlinkInput | undefined): void {
  for (const twin of everyBranchOf(shape)) setLink(nonVisualOf(twin).cNvPr, key, input);
}
