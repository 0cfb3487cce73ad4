import * as p from '../../generated/p.js';
import type { Part } from '../opc/part.js';
import { BaseSlide } from './base-slide.js';
import { checkBoolean } from '../core/checks.js';
import { PartKinds } from '../core/part-kinds.js';
import { changeLayout } from './apply-layout.js';
import { requiredPart } from './damage.js';
import { HeaderFooterManager } from './header-footer.js';
import { LayoutSlide } from './masters/layout-slide.js';
import { NotesSlideManager } from './notes/notes-slide.js';
import { pageOf } from './pages.js';
import type { Section } from './sections/section.js';
import type { CommentAuthor } from '../comments/comment-author.js';
import type { Comment } from '../comments/comment.js';
import { slideComments } from '../comments/deck-comments.js';
import { SlideShowTransition } from '../animation/slide-show-transition.js';
import { AnimationTimeline } from '../animation/timeline.js';
import { EquationCollection } from '../equations/equation.js';
import type { TextSource } from '../text/search.js';

/** One slide of a presentation. */
export class Slide extends BaseSlide<p.CT_Slide> {
  private notesManager: NotesSlideManager | undefined;
  private headerFooter: HeaderFooterManager | undefined;
  private transitionView: SlideShowTransition | undefined;
  private timelineView: AnimationTimeline | undefined;
  private equationsView: EquationCollection | undefined;

  /** @internal */
  constructor(part: Part) {
    super(part, p.CT_Slide);
  }

  /** The id under which the deck lists it. It stays when slides move. 0 once it has been removed. */
  override get slideId(): number {
    return this.presentation.slides.list.entryOf(this)?.id ?? 0;
  }

  /** The number that it shows: its position, counted from `firstSlideNumber`. */
  get slideNumber(): number {
    this.checkPresent();
    return this.presentation.firstSlideNumber + this.presentation.slides.indexOf(this);
  }

  /** Whether the slide show skips it. */
  get hidden(): boolean {
    return this.xml.show === false;
  }
  set hidden(hidden: boolean | undefined) {
    this.checkPresent();
    if (checkBoolean('hidden', hidden === undefined ? false : hidden) === this.hidden) return;
    this.xml.show = hidden ? false : undefined;
  }

  /** Its layout. Setting it moves each placeholder to the place that suits it there, as PowerPoint does. */
  get layoutSlide(): LayoutSlide {
    return pageOf(requiredPart(this.part, PartKinds.slideLayout, 'a layout'), LayoutSlide);
  }
  set layoutSlide(layout: LayoutSlide) {
    changeLayout(this, layout);
  }

  /** Whether the pictures and other shapes of the layout and master show behind it. */
  get showMasterShapes(): boolean {
    return this.xml.showMasterSp ?? true;
  }
  set showMasterShapes(isShown: boolean) {
    this.xml.showMasterSp = checkBoolean('showMasterShapes', isShown);
  }

  /** The section that it is in, if the deck has sections. */
  get section(): Section | undefined {
    return this.presentation.sections.sectionOf(this);
  }

  /** Its speaker notes. */
  get notesSlideManager(): NotesSlideManager {
    return (this.notesManager ??= new NotesSlideManager(this));
  }

  /** Its footer, date and number. */
  get headerFooterManager(): HeaderFooterManager {
    return (this.headerFooter ??= new HeaderFooterManager(this, () => this.slideNumber));
  }

  /** Removes the slide, its notes and comments, every link to it, and the parts that only it used. */
  remove(): void {
    this.presentation.slides.remove(this);
  }

  /** A snapshot of the comments and replies on the slide, or of those by one author. */
  getSlideComments(author?: CommentAuthor): Comment[] {
    return slideComments(this.part, author);
  }

  /** How the slide comes into view, and when the show moves on from it. */
  get slideShowTransition(): SlideShowTransition {
    return (this.transitionView ??= new SlideShowTransition(() => this.xml));
  }

  /** The animations. */
  get timeline(): AnimationTimeline {
    return (this.timelineView ??= new AnimationTimeline(() => this.xml));
  }

  /** The equations in the text of the slide's shapes and tables. */
  get equations(): EquationCollection {
    return (this.equationsView ??= new EquationCollection(() => this.xml.cSld.spTree));
  }

  /** A slide's text includes its notes. @internal */
  override textSource(): TextSource {
    return [super.textSource(), this.notesSlideManager.notesSlide?.textSource() ?? []];
  }
}
