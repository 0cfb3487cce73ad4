import * as a from '../../generated/a.js';
import { checkString } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { invalidValue } from '../errors.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import type { BaseSlide } from '../slides/base-slide.js';
import type { Cell } from '../tables/cell.js';
import { AlternateContent, XmlNode } from '../xml/nodes.js';
import { isPortionElement, listedChildren, portionsIn, type PortionElement } from './content.js';
import { compileSearch, editsFor, matchesIn, type Edit, type Match } from './matching.js';
import { paragraphOf, type Paragraph } from './paragraph.js';
import { takeOut } from './placement.js';
import { portionOf, type Portion } from './portion.js';
import { cellHolding, shapeHolding, slideHolding } from './text-owner.js';
import { BREAK, keepFormatIfEmpty } from './writing.js';

/** Literal text, or a pattern. Either is looked for in each paragraph, and every match counts, with or without `g`. */
export type TextSearch = string | RegExp;

/** Literal text, in which `$` means nothing special, or a function that is called as by `String.prototype.replace`. */
export type TextReplacement = string | ((match: string, ...groups: string[]) => string);

/** One place where text was found. */
export interface TextMatch {
  /** The text that matched. */
  readonly text: string;
  /** Where it starts in the text of the paragraph. */
  readonly index: number;
  /** The paragraph that holds it. */
  readonly paragraph: Paragraph;
  /** The portions that hold some of it. */
  readonly portions: readonly Portion[];
  /** The table cell that holds it, if one does. */
  readonly cell: Cell | undefined;
  /** The shape that holds it. */
  readonly shape: AnyShape | undefined;
  /** The slide, notes page, layout or master that holds it. */
  readonly slide: BaseSlide | undefined;
}

/** Text that a file holds more than once. The copies get the replacements of `shown`, and are not counted. */
export interface TwinText {
  readonly shown: XmlNode;
  readonly copies: readonly XmlNode[];
  /** The shape, if the text is in another part. */
  readonly owner?: XmlNode | undefined;
}

/** Where to search. */
export type TextSource = XmlNode | TwinText | readonly TextSource[];

interface Visitor {
  paragraph(paragraph: a.CT_TextParagraph): void;
  twins(twins: TwinText): void;
}

function walk(source: TextSource, visitor: Visitor): void {
  if (source instanceof a.CT_TextParagraph) visitor.paragraph(source);
  else if (source instanceof AlternateContent) {
    const [shown, ...copies] = source.branches;
    if (shown) visitor.twins({ shown, copies });
  } else if ('shown' in source) visitor.twins(source);
  else if (!(source instanceof a.CT_ShapeProperties)) {
    for (const inner of source instanceof XmlNode ? source.childElements : source) walk(inner, visitor);
  }
}

/** Every match in `source`, in the order of the file. */
export function findTextIn(source: TextSource, search: TextSearch): TextMatch[] {
  const pattern = compileSearch(search);
  const found: TextMatch[] = [];
  const finder = (owner: XmlNode | undefined): Visitor => ({
    twins: (twins) => walk(twins.shown, finder(twins.owner ?? owner)),
    paragraph(paragraph) {
      for (const { text, start, pieces } of matchesIn(portionsIn(paragraph), pattern)) {
        found.push({
          text,
          index: start,
          paragraph: paragraphOf(paragraph),
          portions: pieces.map(({ element }) => portionOf(element)),
          cell: cellHolding(paragraph),
          shape: shapeHolding(owner ?? paragraph),
          slide: slideHolding(owner ?? paragraph),
        });
      }
    },
  });
  walk(source, finder(undefined));
  return found;
}

type Replacer = (match: Match) => string | undefined;

function toReplacer(replacement: TextReplacement): (match: Match) => string {
  if (typeof replacement === 'string') return () => replacement;
  if (typeof replacement !== 'function') throw invalidValue('replacement', replacement, 'a string or a function');
  return ({ text, start, found }) => {
    const rest = [...found.slice(1), start, found.input, ...(found.groups ? [found.groups] : [])];
    return checkString(
      'The result of the replacement function',
      Reflect.apply(replacement, undefined, [text, ...rest]),
    );
  };
}

/** Works out all edits, and changes nothing. */
class Plan implements Visitor {
  constructor(
    private readonly pattern: RegExp,
    private readonly replace: Replacer,
    readonly edits: Edit[] = [],
  ) {}

  paragraph(paragraph: a.CT_TextParagraph): void {
    const branchCount = Math.max(1, ...paragraph.findChildren(AlternateContent).map(({ branches }) => branches.length));
    const readings = Array.from({ length: branchCount }, (_, index) =>
      listedChildren(paragraph, index).filter(isPortionElement),
    );
    // Runs outside mc:AlternateContent are in every reading, and are edited by the first.
    const seen = new Set<PortionElement>();
    this.planTwins(readings, (plan, portions) => {
      const edits = editsFor(matchesIn(portions, this.pattern), plan.replace);
      this.edits.push(...edits.filter(({ element }) => !seen.has(element)));
      for (const portion of portions) seen.add(portion);
    });
  }

  twins({ shown, copies }: TwinText): void {
    this.planTwins([shown, ...copies], (plan, node) => walk(node, plan));
  }

  /** Plans the first of `twins` as usual, and gives each other the same replacements for the same matches. */
  private planTwins<T>(twins: readonly T[], run: (plan: Plan, twin: T) => void): void {
    const [shown, ...copies] = twins;
    if (shown === undefined) return;
    if (copies.length === 0) return run(this, shown);
    const given = new Map<string, (string | undefined)[]>();
    const record: Replacer = (match) => {
      const replacement = this.replace(match);
      given.set(match.text, [...(given.get(match.text) ?? []), replacement]);
      return replacement;
    };
    run(new Plan(this.pattern, record, this.edits), shown);
    for (const copy of copies) {
      const counts = new Map<string, number>();
      const repeat: Replacer = ({ text }) => {
        const count = counts.get(text) ?? 0;
        counts.set(text, count + 1);
        return given.get(text)?.[count] ?? given.get(text)?.at(-1);
      };
      run(new Plan(this.pattern, repeat, this.edits), copy);
    }
  }
}

function apply({ element, text, replacements }: Edit): void {
  if (text === '') {
    const paragraph = element.parentNode;
    takeOut(element);
    if (paragraph instanceof a.CT_TextParagraph) keepFormatIfEmpty(paragraph, element.rPr);
  } else if (element instanceof a.CT_RegularTextRun && !replacements.some((it) => BREAK.test(it))) {
    // Some producers put line ends in a run. Those around the match stay as they are.
    element.t = text;
  } else portionOf(element).text = text;
}

/** Replaces every match in `source`, and returns how many there were. If the replacement throws, nothing has changed. */
export function replaceTextIn(source: TextSource, search: TextSearch, replacement: TextReplacement): number {
  const pattern = compileSearch(search);
  const replace = toReplacer(replacement);
  let count = 0;
  const plan = new Plan(pattern, (match) => {
    count++;
    return replace(match);
  });
  walk(source, plan);
  for (const { element } of plan.edits) checkWritable(element);
  // From the end, so that a paragraph which is emptied keeps the formatting of its first run.
  plan.edits.reverse().forEach(apply);
  return count;
}
