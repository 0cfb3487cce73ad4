import { checkString } from '../core/checks.js';
import { deckOf, retire } from '../core/context.js';
import type { SlideElement } from '../core/inheritance.js';
import { unlessBroken } from '../core/unless-broken.js';
import { invalidOperation } from '../errors.js';
import type { Part } from '../opc/part.js';
import type { Presentation } from '../presentation.js';
import type { AutoShape } from '../shapes/auto-shape.js';
import { ShapeCollection } from '../shapes/shape-collection.js';
import type { AnyShape } from '../shapes/shape-factory.js';
import {
  findTextIn,
  replaceTextIn,
  type TextMatch,
  type TextReplacement,
  type TextSearch,
  type TextSource,
} from '../text/search.js';
import type { ElementClass } from '../xml/typing.js';
import { Background } from './background.js';
import { PlaceholderCollection, type PlaceholderShape } from './placeholder-collection.js';

/** What slides, layouts, masters and notes pages have in common. Its part is read on first use. */
export abstract class BaseSlide<Element extends SlideElement = SlideElement> {
  private shapeCollection: ShapeCollection | undefined;
  private placeholderCollection: PlaceholderCollection | undefined;
  private ownBackground: Background | undefined;
  private wasRemoved = false;

  /** @internal */
  constructor(
    /** The part that holds it. */
    readonly part: Part,
    private readonly rootType: ElementClass<Element>,
  ) {}

  /** The generated root element. */
  get xml(): Element {
    const root = this.part.xmlAs(this.rootType);
    if (this.wasRemoved) retire(root);
    return root;
  }

  /** The presentation that it belongs to. */
  get presentation(): Presentation {
    return deckOf(this.part).presentation;
  }

  /** The id under which the deck lists a slide, layout or master. It stays when slides move. 0 where there is none. */
  get slideId(): number {
    return 0;
  }

  /** The name, or `''`. PowerPoint shows the names of layouts and masters, not of slides. */
  get name(): string {
    return this.xml.cSld.name ?? '';
  }
  set name(name: string | undefined) {
    this.xml.cSld.name = name === undefined ? name : checkString('name', name) || undefined;
  }

  /** The shapes, from back to front. */
  get shapes(): ShapeCollection {
    const tree = this.xml.cSld.spTree;
    if (this.shapeCollection?.xml !== tree) this.shapeCollection = new ShapeCollection(tree);
    return this.shapeCollection;
  }

  /** The shapes that are placeholders, from back to front. */
  get placeholders(): PlaceholderCollection {
    return (this.placeholderCollection ??= new PlaceholderCollection(this));
  }

  /** The title placeholder, centred or not, if there is one. */
  get title(): PlaceholderShape<AutoShape> | undefined {
    const title = this.placeholders.getByType('title') ?? this.placeholders.getByType('ctrTitle');
    return title?.kind === 'autoShape' ? title : undefined;
  }

  /** The background. */
  get background(): Background {
    return (this.ownBackground ??= new Background(this));
  }

  /** The first shape with this name, in groups too. */
  findShape(name: string): AnyShape | undefined {
    return this.shapes.findByName(name);
  }

  /** Replaces text in all shapes, groups and tables, across runs, and returns the number of matches. */
  replaceText(search: TextSearch, replacement: TextReplacement): number {
    return replaceTextIn(this.textSource(), search, replacement);
  }

  /** The places where `replaceText` would match. */
  findText(search: TextSearch): TextMatch[] {
    return findTextIn(this.textSource(), search);
  }

  /** @internal */
  textSource(): TextSource {
    return this.shapes.map((shape) => shape.textSource());
  }

  /** @internal */
  get isRemoved(): boolean {
    return this.wasRemoved;
  }

  /** Makes every later write throw. A part that has not been read yet stays unread. @internal */
  markRemoved(): void {
    this.wasRemoved = true;
    if (this.part.originalText !== undefined || !this.part.unchangedEntry) unlessBroken(() => this.xml);
  }

  /** Throws if it has been removed. @internal */
  checkPresent(): void {
    if (this.wasRemoved) throw invalidOperation(`${this.part.name} has been removed from its presentation.`);
  }
}
