import type * as cp from '../../generated/cp.js';
import type * as ep from '../../generated/ep.js';
import { checkBoolean, checkInteger, checkString } from '../core/checks.js';
import { readDate, spellSeconds } from '../core/dates.js';
import type { Part } from '../opc/part.js';
import type { Relationships } from '../opc/relationships.js';
import {
  customProperties,
  findProperty,
  readProperty,
  writeProperty,
  type CustomPropertyValue,
} from './custom-properties.js';
import { appPart, corePart, customPart } from './parts.js';
import {
  hasNotes,
  isHidden,
  noteSlidesChanged,
  slidePartsOf,
  titleGroupsOf,
  type HeadingPair,
} from './slide-counts.js';
import { newCoreDate } from './core-date.js';

const SETTABLE = [
  'title',
  'subject',
  'author',
  'comments',
  'category',
  'contentStatus',
  'contentType',
  'lastSavedBy',
  'keywords',
  'revisionNumber',
  'createdTime',
  'lastSavedTime',
  'lastPrinted',
  'nameOfApplication',
  'company',
  'manager',
  'presentationFormat',
  'applicationTemplate',
  'hyperlinkBase',
  'totalEditingTime',
  'sharedDoc',
  'scaleCrop',
  'linksUpToDate',
  'hyperlinksChanged',
] as const satisfies readonly (keyof DocumentProperties)[];

const checkCount = (property: string, value: unknown): number => checkInteger(property, value, 0, 2 ** 31 - 1);

function optional<T, R>(
  check: (property: string, value: T) => R,
): (property: string, value: T | undefined) => R | undefined {
  return (property, value) => (value === undefined ? undefined : check(property, value));
}

const text = optional(checkString);
const flag = optional(checkBoolean);
const count = optional(checkCount);
const time = optional(spellSeconds);
const coreDate = optional(newCoreDate);

/** The core, application and custom properties of a deck. One that the deck lacks is `undefined`. */
export class DocumentProperties {
  /** @internal */
  constructor(private readonly mainPart: Part) {}

  /** The root of the core properties; `undefined` until the deck has some. */
  get xml(): cp.CT_CoreProperties | undefined {
    return corePart.find(this.source);
  }

  /** The title. */
  get title(): string | undefined {
    return this.xml?.title;
  }
  set title(value: string | undefined) {
    this.setCore('title', text('title', value));
  }

  /** The subject. */
  get subject(): string | undefined {
    return this.xml?.subject;
  }
  set subject(value: string | undefined) {
    this.setCore('subject', text('subject', value));
  }

  /** Who made the deck. */
  get author(): string | undefined {
    return this.xml?.creator;
  }
  set author(value: string | undefined) {
    this.setCore('creator', text('author', value));
  }

  /** A description of the deck. For comments on slides, see `Presentation.commentAuthors`. */
  get comments(): string | undefined {
    return this.xml?.description;
  }
  set comments(value: string | undefined) {
    this.setCore('description', text('comments', value));
  }

  /** The category. */
  get category(): string | undefined {
    return this.xml?.category;
  }
  set category(value: string | undefined) {
    this.setCore('category', text('category', value));
  }

  /** The state of the content, such as `'Draft'`. */
  get contentStatus(): string | undefined {
    return this.xml?.contentStatus;
  }
  set contentStatus(value: string | undefined) {
    this.setCore('contentStatus', text('contentStatus', value));
  }

  /** The kind of content, such as `'Report'`. It is not a MIME type. */
  get contentType(): string | undefined {
    return this.xml?.contentType;
  }
  set contentType(value: string | undefined) {
    this.setCore('contentType', text('contentType', value));
  }

  /** Who saved the deck last. Saving does not change it. */
  get lastSavedBy(): string | undefined {
    return this.xml?.lastModifiedBy;
  }
  set lastSavedBy(value: string | undefined) {
    this.setCore('lastModifiedBy', text('lastSavedBy', value));
  }

  /** The keywords, as one text. */
  get keywords(): string | undefined {
    return this.xml?.keywords?.textValue;
  }
  set keywords(value: string | undefined) {
    this.setCore('keywords', value === undefined ? undefined : { textValue: checkString('keywords', value) });
  }

  /** How many times the deck has been saved. Saving does not change it. */
  get revisionNumber(): number | undefined {
    const revision = Number.parseInt(this.xml?.revision ?? '', 10);
    return Number.isNaN(revision) ? undefined : revision;
  }
  set revisionNumber(value: number | undefined) {
    this.setCore('revision', count('revisionNumber', value)?.toString());
  }

  /** When the deck was made, to the second. */
  get createdTime(): Date | undefined {
    return readDate(this.xml?.created?.textValue);
  }
  set createdTime(value: Date | undefined) {
    this.setCore('created', coreDate('createdTime', value));
  }

  /** When the deck was last saved, to the second. Saving does not change it. */
  get lastSavedTime(): Date | undefined {
    return readDate(this.xml?.modified?.textValue);
  }
  set lastSavedTime(value: Date | undefined) {
    this.setCore('modified', coreDate('lastSavedTime', value));
  }

  /** When the deck was last printed, to the second. */
  get lastPrinted(): Date | undefined {
    return readDate(this.xml?.lastPrinted);
  }
  set lastPrinted(value: Date | undefined) {
    this.setCore('lastPrinted', time('lastPrinted', value));
  }

  /** The program that made the deck. */
  get nameOfApplication(): string | undefined {
    return this.app?.Application;
  }
  set nameOfApplication(value: string | undefined) {
    this.setApp('Application', text('nameOfApplication', value));
  }

  /** The company. */
  get company(): string | undefined {
    return this.app?.Company;
  }
  set company(value: string | undefined) {
    this.setApp('Company', text('company', value));
  }

  /** The manager. */
  get manager(): string | undefined {
    return this.app?.Manager;
  }
  set manager(value: string | undefined) {
    this.setApp('Manager', text('manager', value));
  }

  /** What the deck is meant for, such as `'Widescreen'`. It does not set the slide size. */
  get presentationFormat(): string | undefined {
    return this.app?.PresentationFormat;
  }
  set presentationFormat(value: string | undefined) {
    this.setApp('PresentationFormat', text('presentationFormat', value));
  }

  /** The name of the template that the deck was made from. */
  get applicationTemplate(): string | undefined {
    return this.app?.Template;
  }
  set applicationTemplate(value: string | undefined) {
    this.setApp('Template', text('applicationTemplate', value));
  }

  /** The address that relative hyperlinks start from. */
  get hyperlinkBase(): string | undefined {
    return this.app?.HyperlinkBase;
  }
  set hyperlinkBase(value: string | undefined) {
    this.setApp('HyperlinkBase', text('hyperlinkBase', value));
  }

  /** How long the deck has been edited, in whole minutes. */
  get totalEditingTime(): number | undefined {
    return this.app?.TotalTime;
  }
  set totalEditingTime(value: number | undefined) {
    this.setApp('TotalTime', count('totalEditingTime', value));
  }

  /** Whether several people share the deck. */
  get sharedDoc(): boolean | undefined {
    return this.app?.SharedDoc;
  }
  set sharedDoc(value: boolean | undefined) {
    this.setApp('SharedDoc', flag('sharedDoc', value));
  }

  /** Whether the thumbnail is scaled to fit, and not cropped. */
  get scaleCrop(): boolean | undefined {
    return this.app?.ScaleCrop;
  }
  set scaleCrop(value: boolean | undefined) {
    this.setApp('ScaleCrop', flag('scaleCrop', value));
  }

  /** Whether the links are up to date. */
  get linksUpToDate(): boolean | undefined {
    return this.app?.LinksUpToDate;
  }
  set linksUpToDate(value: boolean | undefined) {
    this.setApp('LinksUpToDate', flag('linksUpToDate', value));
  }

  /** Whether the next program to open the deck should update its hyperlinks. */
  get hyperlinksChanged(): boolean | undefined {
    return this.app?.HyperlinksChanged;
  }
  set hyperlinksChanged(value: boolean | undefined) {
    this.setApp('HyperlinksChanged', flag('hyperlinksChanged', value));
  }

  /** The version of the program that made the deck, such as `'16.0000'`. */
  get appVersion(): string | undefined {
    return this.app?.AppVersion;
  }

  /** The number of paragraphs, as PowerPoint last counted them. */
  get paragraphs(): number | undefined {
    return this.app?.Paragraphs;
  }

  /** The number of words, as PowerPoint last counted them. */
  get words(): number | undefined {
    return this.app?.Words;
  }

  /** The number of sound and video clips, as PowerPoint last counted them. */
  get multimediaClips(): number | undefined {
    return this.app?.MMClips;
  }

  /** The number of slides now. */
  get slides(): number {
    return slidePartsOf(this.mainPart).length;
  }

  /** The number of hidden slides now. */
  get hiddenSlides(): number {
    return slidePartsOf(this.mainPart).filter(isHidden).length;
  }

  /** The number of slides that have a notes page now. */
  get notes(): number {
    return slidePartsOf(this.mainPart).filter(hasNotes).length;
  }

  /** A snapshot of the headings that `titlesOfParts` falls under, in order. */
  get headingPairs(): HeadingPair[] {
    return titleGroupsOf(this.mainPart).map(({ name, titles }) => ({ name, count: titles.length }));
  }

  /** A snapshot of the deck's table of contents: its fonts, themes and slide titles. */
  get titlesOfParts(): string[] {
    return titleGroupsOf(this.mainPart).flatMap(({ titles }) => titles);
  }

  /** The number of custom properties. */
  get countOfCustomProperties(): number {
    return customProperties(this.source).length;
  }

  /** The name of the custom property at `index`. */
  getCustomPropertyName(index: number): string {
    const properties = customProperties(this.source);
    return properties[checkInteger('index', index, 0, properties.length - 1)]?.name ?? '';
  }

  /** The value of a custom property, or `undefined`. Case does not count in names. */
  getCustomPropertyValue(name: string): CustomPropertyValue | undefined {
    const property = findProperty(this.source, name);
    return property && readProperty(property);
  }

  /** Adds or changes a custom property. A date is kept to the second. */
  setCustomPropertyValue(name: string, value: CustomPropertyValue): void {
    writeProperty(this.source, name, value);
  }

  /** Whether there is a custom property of this name. */
  containsCustomProperty(name: string): boolean {
    return findProperty(this.source, name) !== undefined;
  }

  /** Removes a custom property, and tells whether there was one. */
  removeCustomProperty(name: string): boolean {
    const removed = findProperty(this.source, name)?.detach();
    if (removed && this.countOfCustomProperties === 0) this.clearCustomProperties();
    return removed !== undefined;
  }

  /** Removes every custom property. */
  clearCustomProperties(): void {
    customPart.remove(this.source);
  }

  /** Removes every built-in property that can be set. The counts stay. */
  clearBuiltInProperties(): void {
    for (const property of SETTABLE) this[property] = undefined;
  }

  private get source(): Relationships {
    return this.mainPart.package.relationships;
  }

  private get app(): ep.CT_Properties | undefined {
    return appPart.find(this.source);
  }

  private setCore<K extends keyof cp.CT_CorePropertiesInit>(key: K, value: cp.CT_CorePropertiesInit[K]): void {
    if (this.xml || value !== undefined) Object.assign(corePart.getOrAdd(this.source), { [key]: value });
  }

  private setApp<K extends keyof ep.CT_PropertiesInit>(key: K, value: ep.CT_PropertiesInit[K]): void {
    if (!this.app && value === undefined) return;
    // A new part gets its counts too.
    if (!this.app) noteSlidesChanged(this.mainPart);
    Object.assign(appPart.getOrAdd(this.source), { [key]: value });
  }
}
