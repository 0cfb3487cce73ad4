import { binding } from '../../generated/binding.js';
import type * as ep from '../../generated/ep.js';
import * as p from '../../generated/p.js';
import { PartKinds } from '../core/part-kinds.js';
import { masterPlaceholderType } from '../core/inheritance.js';
import { shapesIn } from '../core/shape-elements.js';
import { PptxError } from '../errors.js';
import type { Part } from '../opc/part.js';
import { textOfBody } from '../text/content.js';
import { readDocument } from '../xml/document.js';
import { appPart } from './parts.js';

/** A heading of `titlesOfParts`, and how many of the titles fall under it. */
export interface HeadingPair {
  /** The heading, such as `'Slide Titles'`, in the language of the application that saved the deck. */
  readonly name: string;
  /** How many titles it has. */
  readonly count: number;
}

/** A heading with its titles. */
export interface TitleGroup {
  readonly name: string;
  readonly titles: readonly string[];
}

/** What the opened file said of its slides. It spares reading those that have not changed since. */
interface Baseline {
  readonly groups: readonly TitleGroup[];
  readonly slideGroup: TitleGroup | undefined;
  readonly titles: ReadonlyMap<Part, string | undefined>;
  readonly hasNoHiddenSlide: boolean;
}

/** What PowerPoint lists for a slide with no title. */
const UNTITLED = 'PowerPoint Presentation';

const changedDecks = new WeakSet<Part>();
const baselines = new WeakMap<ep.CT_Properties, Baseline>();

/** Notes that a slide or notes page has been added or removed, so that the counts are written on saving. */
export function noteSlidesChanged(mainPart: Part): void {
  changedDecks.add(mainPart);
}

/** The parts of the slides, in order. */
export function slidePartsOf(mainPart: Part, root = mainPart.xmlAs(p.CT_Presentation)): Part[] {
  return root.sldIdLst?.sldId.flatMap(({ rId }) => mainPart.relationships.get(rId)?.part ?? []) ?? [];
}

/** Whether the show skips a slide. */
export const isHidden = (slide: Part): boolean => slide.xmlAs(p.CT_Slide).show === false;

/** Whether a slide has a notes page. */
export const hasNotes = (slide: Part): boolean =>
  slide.relationships.partOfType(PartKinds.notesSlide.relationship) !== undefined;

function titleOf(slide: Part): string {
  for (const shape of shapesIn(slide.xmlAs(p.CT_Slide).cSld.spTree)) {
    if (!(shape instanceof p.CT_Shape) || masterPlaceholderType(shape.nvSpPr.nvPr.ph?.type) !== 'title') continue;
    const title = shape.txBody ? textOfBody(shape.txBody).replace(/[\n\v]/g, ' ') : '';
    if (title !== '') return title;
  }
  return UNTITLED;
}

function storedGroups(app: ep.CT_Properties): TitleGroup[] {
  const variants = app.HeadingPairs?.vector.variant ?? [];
  const vector = app.TitlesOfParts?.vector;
  const titles = [...(vector?.lpstr ?? []), ...(vector?.lpwstr ?? [])];
  return variants.flatMap((variant, index) => {
    const name = variant.lpstr ?? variant.lpwstr;
    return name === undefined ? [] : { name, titles: titles.splice(0, variants[index + 1]?.i4 ?? 0) };
  });
}

/** The slides in the order of the opened file, with a gap for each that has gone. */
function originalSlides(mainPart: Part): (Part | undefined)[] {
  const text = mainPart.originalText;
  const root = text === undefined ? undefined : readDocument(text, binding, { maxDepth: Infinity });
  const entries = root instanceof p.CT_Presentation ? (root.sldIdLst?.sldId ?? []) : [];
  return entries.map(({ rId }) => mainPart.relationships.get(rId)?.part);
}

function baselineOf(mainPart: Part, app: ep.CT_Properties): Baseline {
  const known = baselines.get(app);
  if (known) return known;
  const groups = storedGroups(app);
  // Headings are translated, so in other languages only the count tells which one lists the slides.
  const slideGroup =
    groups.find(({ name }) => name === 'Slide Titles') ??
    groups.filter(({ titles }) => titles.length === app.Slides).at(-1);
  const slides = originalSlides(mainPart);
  const isInStep = slides.length === app.Slides;
  const titles = isInStep && slideGroup?.titles.length === slides.length ? slideGroup.titles : [];
  const baseline = {
    groups,
    slideGroup,
    titles: new Map(slides.flatMap((slide, index) => (slide ? [[slide, titles[index]]] : []))),
    hasNoHiddenSlide: isInStep && app.HiddenSlides === 0,
  };
  baselines.set(app, baseline);
  return baseline;
}

/** The headings and titles as they would be saved. */
export function titleGroupsOf(mainPart: Part): readonly TitleGroup[] {
  const app = appPart.find(mainPart.package.relationships);
  if (!app || !changedDecks.has(mainPart)) return app ? storedGroups(app) : [];
  const { groups, slideGroup, titles } = baselineOf(mainPart, app);
  const currentTitle = (slide: Part): string => (slide.isChanged ? undefined : titles.get(slide)) ?? titleOf(slide);
  return groups
    .map((group) => (group === slideGroup ? { ...group, titles: slidePartsOf(mainPart).map(currentTitle) } : group))
    .filter((group) => group.titles.length > 0);
}

function writeCounts(mainPart: Part, app: ep.CT_Properties): void {
  const { slideGroup, hasNoHiddenSlide } = baselineOf(mainPart, app);
  const slides = slidePartsOf(mainPart);
  const groups = titleGroupsOf(mainPart);
  app.Slides = slides.length;
  app.Notes = slides.filter(hasNotes).length;
  app.HiddenSlides = slides.filter((slide) => (slide.isChanged || !hasNoHiddenSlide) && isHidden(slide)).length;
  if (!slideGroup) return;
  const variant = groups.flatMap(({ name, titles }) => [{ lpstr: name }, { i4: titles.length }]);
  const lpstr = groups.flatMap(({ titles }) => titles);
  // A vector cannot be empty.
  const isEmpty = groups.length === 0;
  app.HeadingPairs = isEmpty ? undefined : { vector: { size: variant.length, baseType: 'variant', variant } };
  app.TitlesOfParts = isEmpty ? undefined : { vector: { size: lpstr.length, baseType: 'lpstr', lpstr } };
}

/** Brings the counts and slide titles in the app properties up to date, if slides or notes were added or removed. */
export function writeSlideCounts(mainPart: Part): void {
  if (!changedDecks.has(mainPart)) return;
  try {
    const app = appPart.find(mainPart.package.relationships);
    if (app) writeCounts(mainPart, app);
  } catch (error) {
    // The counts are only a summary: a damaged part that the user never touched must not stop the save.
    if (!(error instanceof PptxError)) throw error;
  }
}
