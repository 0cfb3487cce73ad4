import * as p from '../generated/p.js';
import { registerDeck } from './core/context.js';
import { newDeck } from './file/new-deck.js';
import { mainPartOf, openPackage, type OpenOptions } from './file/open.js';
import { entriesToSave, validateDeck, type SaveOptions } from './file/save.js';
import type { SaveFormat } from './file/save-format.js';
import { invalidValue } from './errors.js';
import { installSummaries } from './inspection.js';
import { OpcPackage } from './opc/package.js';
import type { Part } from './opc/part.js';
import { writeZip, zipToBytes } from './opc/zip.js';
import { pathOf, writeAll, type ByteSource, type ByteTarget } from './platform/io.js';
import { noteSlidesChanged } from './properties/slide-counts.js';
import { shapeOf } from './shapes/shape-factory.js';
import { SlideCollection } from './slides/slide-collection.js';
import { slideOf } from './slides/slide-factory.js';
import { imagesOf, type ImageCollection } from './drawing/images/image-collection.js';
import { LayoutSlideCollection } from './slides/masters/layout-collection.js';
import { MasterSlideCollection } from './slides/masters/master-collection.js';
import { notesMasterOf, type MasterNotesSlide } from './slides/notes/notes-master.js';
import { SectionCollection } from './slides/sections/section-collection.js';
import { checkFirstSlideNumber, NotesSize, SlideSize } from './slides/sizes.js';
import { CommentAuthorCollection } from './comments/comment-author-collection.js';
import { DocumentProperties } from './properties/document-properties.js';
import { setVbaProject, vbaProjectOf } from './file/macros.js';
import { DigitalSignatureCollection } from './file/signatures.js';
import { findTextIn, replaceTextIn, type TextMatch, type TextReplacement, type TextSearch } from './text/search.js';
import type { Finding } from './validate/finding.js';

/** A PowerPoint deck. Only opening and saving are asynchronous, and nothing needs disposing. */
export class Presentation {
  /** Every part and relationship, for what the facade lacks. */
  readonly package: OpcPackage;
  /** The part that holds `p:presentation`. */
  readonly part: Part;
  /** The slides, in order. */
  readonly slides: SlideCollection;
  /** The size of the slides. */
  readonly slideSize: SlideSize = new SlideSize(this);
  /** The size of the notes pages. */
  readonly notesSize: NotesSize = new NotesSize(this);
  private masterCollection: MasterSlideCollection | undefined;
  private layoutCollection: LayoutSlideCollection | undefined;
  private sectionCollection: SectionCollection | undefined;
  private authors: CommentAuthorCollection | undefined;
  private properties: DocumentProperties | undefined;
  private signaturesView: DigitalSignatureCollection | undefined;

  /** Makes a deck of 960 by 540 points, with one master, eleven layouts and one blank slide. */
  constructor();
  /** @internal */
  constructor(opened: OpcPackage);
  constructor(opened: unknown = newDeck()) {
    if (!(opened instanceof OpcPackage)) {
      throw invalidValue(
        'The argument of new Presentation()',
        opened,
        'none; to read a deck, await Presentation.open(source)',
      );
    }
    this.package = opened;
    this.part = mainPartOf(opened);
    this.slides = new SlideCollection(this.part);
    registerDeck(opened, { presentation: this, mainPart: this.part, slideOf, shapeOf });
    if (!this.part.isOriginal) noteSlidesChanged(this.part);
  }

  /** Opens a deck from a path, a file URL, bytes, a `Blob` or a stream. Its parts are read on first use. */
  static async open(source: ByteSource, options?: OpenOptions): Promise<Presentation> {
    return new Presentation(await openPackage(source, options));
  }

  /** The generated `p:presentation` element. */
  get xml(): p.CT_Presentation {
    return this.part.xmlAs(p.CT_Presentation);
  }

  /**
   * Saves to a path, a file URL or a stream, which is then ended. A file is replaced in one step, so
   * a failure leaves the old one whole. The format defaults to that of the extension.
   */
  async save(target: ByteTarget, formatOrOptions?: SaveFormat | SaveOptions): Promise<void> {
    await writeAll(target, writeZip(entriesToSave(this.part, formatOrOptions, pathOf(target))));
  }

  /** The saved file as bytes. The format defaults to the one that was opened. */
  async toBytes(formatOrOptions?: SaveFormat | SaveOptions): Promise<Uint8Array<ArrayBuffer>> {
    return zipToBytes(entriesToSave(this.part, formatOrOptions));
  }

  /** The images that the deck stores. */
  get images(): ImageCollection {
    return imagesOf(this.part);
  }

  /** The slide masters. */
  get masters(): MasterSlideCollection {
    return (this.masterCollection ??= new MasterSlideCollection(this.part));
  }

  /** The layouts of all masters. */
  get layoutSlides(): LayoutSlideCollection {
    return (this.layoutCollection ??= new LayoutSlideCollection(this.part));
  }

  /** The master of the notes pages. A deck gets one with its first notes. */
  get notesMaster(): MasterNotesSlide | undefined {
    return notesMasterOf(this);
  }

  /** The sections, which are kept in step with the slides. */
  get sections(): SectionCollection {
    return (this.sectionCollection ??= new SectionCollection(this));
  }

  /** The number of the first slide, from 0 to 9,999. */
  get firstSlideNumber(): number {
    return this.xml.firstSlideNum ?? 1;
  }
  set firstSlideNumber(number: number | undefined) {
    this.xml.firstSlideNum = number === undefined ? number : checkFirstSlideNumber(number);
  }

  /** The people who comment on the deck, each with their comments. */
  get commentAuthors(): CommentAuthorCollection {
    return (this.authors ??= new CommentAuthorCollection(this.part));
  }

  /** The title, author and other core, application and custom properties. */
  get documentProperties(): DocumentProperties {
    return (this.properties ??= new DocumentProperties(this.part));
  }

  /** Whether the deck has a VBA project. Macros are never run. */
  get hasMacros(): boolean {
    return vbaProjectOf(this.part) !== undefined;
  }

  /** A copy of the bytes of `vbaProject.bin`. Assign bytes to attach macros, or `undefined` to remove them. */
  get vbaProject(): Uint8Array | undefined {
    return vbaProjectOf(this.part)?.bytes;
  }
  set vbaProject(project: Uint8Array | undefined) {
    setVbaProject(this.part, project);
  }

  /** The digital signatures. A signed deck that has changed is saved only without them. */
  get digitalSignatures(): DigitalSignatureCollection {
    return (this.signaturesView ??= new DigitalSignatureCollection(this.package));
  }

  /**
   * Replaces text on all slides and in their notes, also across runs, and returns the number of matches.
   * If a replacement function throws, nothing has changed.
   */
  replaceText(search: TextSearch, replacement: TextReplacement): number {
    return replaceTextIn(
      this.slides.map((slide) => slide.textSource()),
      search,
      replacement,
    );
  }

  /** The places where `replaceText` would match, in the order of the slides. */
  findText(search: TextSearch): TextMatch[] {
    return findTextIn(
      this.slides.map((slide) => slide.textSource()),
      search,
    );
  }

  /** What the schemas and PowerPoint's own rules find wrong with the deck as it would be saved, errors first. */
  validate(): Finding[] {
    return validateDeck(this.part);
  }
}

installSummaries(Presentation);
