import * as a from '../../generated/a.js';
import * as p from '../../generated/p.js';
import { checkBoolean } from '../core/checks.js';
import { requirePart } from '../core/context.js';
import { slideElementOf } from '../core/inheritance.js';
import { checkOptions } from '../core/options.js';
import { editTiming, onSlide, type TimedElement } from '../core/sequences.js';
import { everyBranchOf } from '../core/shape-elements.js';
import { percent } from '../core/units.js';
import type { PPImage } from '../drawing/images/pp-image.js';
import { invalidOperation } from '../errors.js';
import { partOf, type Part } from '../opc/part.js';
import type { Placement } from '../shapes/frame.js';
import { BasePictureFrame, newPicture } from '../shapes/picture-frame.js';
import type { ShapeList } from '../shapes/shape-list.js';
import type { MediaKind } from './media-formats.js';
import { checkSource, setSource, sourceOf, type MediaInput } from './media-source.js';
import { addMediaNode, addPlayback, isAutoplay, mediaNodeOf, setAutoplay, USUAL_VOLUME } from './playback.js';
import { previewFill, previewImage, type PreviewInput } from './previews.js';

/** How a new clip looks and plays. */
export interface MediaOptions {
  /** The picture that shows until it plays. By default a play or loudspeaker symbol. */
  poster?: PreviewInput | undefined;
  /** Whether it starts with the slide. By default it starts on the next click. */
  autoplay?: boolean | undefined;
  /** Whether it repeats until it is stopped. */
  loop?: boolean | undefined;
  /** The volume, in percent. By default 80. */
  volume?: number | undefined;
}

/** What the schema takes the volume to be where the file gives none. */
const SCHEMA_VOLUME = 50_000;
/** The count that PowerPoint writes for "play across slides". */
const EVERY_SLIDE = 999;

function timedElementOf(part: Part | undefined): TimedElement | undefined {
  const root = part && slideElementOf(part);
  return root instanceof p.CT_NotesSlide || root instanceof p.CT_NotesMaster ? undefined : root;
}

function requireTimed(part: Part): TimedElement {
  const root = timedElementOf(part);
  if (!root) throw invalidOperation('A notes page cannot play audio or video.');
  return root;
}

const toVolume = (volume: number): number => percent.require('volume', volume, a.ST_PositiveFixedPercentage);

/** What audio and video have in common. On the slide a clip is a picture, its poster. */
export abstract class MediaFrame extends BasePictureFrame {
  /** Whether this is a sound or a film. */
  abstract override readonly kind: MediaKind;

  /** A copy of the embedded clip; `undefined` for a linked one. */
  get binaryData(): Uint8Array | undefined {
    return this.embedded?.bytes;
  }

  /** The MIME type of the embedded clip; `undefined` for a linked one. */
  get contentType(): string | undefined {
    return this.embedded?.contentType;
  }

  /** The path or URL of a linked clip; `undefined` for an embedded one. The library never fetches it. */
  get linkPathLong(): string | undefined {
    const source = sourceOf(this.xml);
    return typeof source === 'string' ? source : undefined;
  }

  /** The picture that shows until the clip plays. `undefined` sets a plain symbol. */
  get poster(): PPImage | undefined {
    return this.pictureFormat.picture.image;
  }
  set poster(poster: PreviewInput | undefined) {
    this.pictureFormat.picture.image = previewImage(
      'poster',
      poster,
      this.kind,
      this,
      requirePart(this.xml, 'The clip'),
    );
  }

  /** Whether the clip starts before any click. Turning it off makes it start on the slide's last click. */
  get autoplay(): boolean {
    return isAutoplay(this.timing, this.id);
  }
  set autoplay(autoplay: boolean) {
    checkBoolean('autoplay', autoplay);
    this.editPlayback((node, timing) => setAutoplay(timing, node, this.id, autoplay));
  }

  /** Whether the clip repeats until it is stopped. */
  get loop(): boolean {
    return this.playback?.cTn.repeatCount === 'indefinite';
  }
  set loop(loop: boolean) {
    checkBoolean('loop', loop);
    this.editPlayback(({ cTn }) => (cTn.repeatCount = loop ? 'indefinite' : undefined));
  }

  /** The volume, in percent. */
  get volume(): number {
    const { playback } = this;
    return percent.read(playback ? (playback.vol ?? SCHEMA_VOLUME) : USUAL_VOLUME);
  }
  set volume(volume: number) {
    const vol = toVolume(volume);
    this.editPlayback((node) => (node.vol = vol));
  }

  /** Whether the clip is silent, whatever its volume. */
  get muted(): boolean {
    return this.playback?.mute ?? false;
  }
  set muted(muted: boolean) {
    checkBoolean('muted', muted);
    this.editPlayback((node) => (node.mute = muted || undefined));
  }

  /** Whether the show hides the poster while the clip is not playing. */
  get hideWhenStopped(): boolean {
    return this.playback?.showWhenStopped === false;
  }
  set hideWhenStopped(hide: boolean) {
    checkBoolean('hideWhenStopped', hide);
    this.editPlayback((node) => (node.showWhenStopped = hide ? false : undefined));
  }

  /** Embeds or links another clip in place of this one. Other shapes that play the old clip keep it. */
  replaceMedia(source: MediaInput): void {
    const [checked, slide] = [checkSource(this.kind, source), requirePart(this.xml, 'The clip')];
    for (const twin of everyBranchOf(this.xml))
      if (twin instanceof p.CT_Picture) setSource(twin, this.kind, checked, slide);
  }

  /** @internal */
  protected get playback(): p.CT_TLCommonMediaNodeData | undefined {
    return mediaNodeOf(this.timing, this.id);
  }

  /** @internal */
  protected editPlayback(change: (node: p.CT_TLCommonMediaNodeData, timing: p.CT_SlideTiming) => void): void {
    const root = requireTimed(requirePart(this.xml, 'The clip'));
    editTiming(root, (timing) => change(this.playback ?? addMediaNode(timing, this.kind, this.id), timing));
  }

  private get timing(): p.CT_SlideTiming | undefined {
    return timedElementOf(partOf(this.xml))?.timing;
  }

  private get embedded(): Part | undefined {
    const source = sourceOf(this.xml);
    return typeof source === 'string' ? undefined : source;
  }
}

/** A sound on a slide. */
export class AudioFrame extends MediaFrame {
  /** Always `'audio'`. */
  readonly kind = 'audio';

  /** Whether the sound goes on when the show moves to the next slide. */
  get playAcrossSlides(): boolean {
    return (this.playback?.numSld ?? 1) > 1;
  }
  set playAcrossSlides(across: boolean) {
    checkBoolean('playAcrossSlides', across);
    this.editPlayback((node) => {
      node.numSld = across ? EVERY_SLIDE : undefined;
      // Older decks also stop a sound at the next click.
      if (across) node.cTn.endCondLst = onSlide('onStopAudio');
    });
  }
}

/** A film on a slide. */
export class VideoFrame extends MediaFrame {
  /** Always `'video'`. */
  readonly kind = 'video';

  /** Whether the film fills the screen while it plays. */
  get fullScreen(): boolean {
    return this.playback?.ancestor(p.CT_TLMediaNodeVideo)?.fullScrn ?? false;
  }
  set fullScreen(fullScreen: boolean) {
    checkBoolean('fullScreen', fullScreen);
    this.editPlayback((node) => {
      const video = node.ancestor(p.CT_TLMediaNodeVideo);
      if (!video) throw invalidOperation('The slide times this film as a sound, which cannot fill the screen.');
      video.fullScrn = fullScreen || undefined;
    });
  }
}

function addMediaFrame<T extends MediaFrame>(
  type: abstract new (...args: never) => T,
  kind: MediaKind,
  shapes: ShapeList,
  xfrm: Placement,
  source: MediaInput,
  options: MediaOptions,
): T {
  const checked = checkSource(kind, source);
  const {
    poster,
    autoplay = false,
    loop = false,
    volume = percent.read(USUAL_VOLUME),
  } = checkOptions(options, ['poster', 'autoplay', 'loop', 'volume']);
  const settings = {
    autoplay: checkBoolean('autoplay', autoplay),
    loop: checkBoolean('loop', loop),
    volume: percent.read(toVolume(volume)),
  };
  const root = requireTimed(requirePart(shapes.xml, 'The slide or group'));
  const frame = shapes.place(type, kind === 'audio' ? 'Audio' : 'Video', undefined, (cNvPr, slide) => {
    const blipFill = previewFill('poster', poster, kind, { width: xfrm.ext.cx, height: xfrm.ext.cy }, slide);
    const picture = newPicture({ ...cNvPr, hlinkClick: { id: '', action: 'ppaction://media' } }, xfrm, blipFill);
    setSource(picture, kind, checked, slide);
    return picture;
  });
  editTiming(root, (timing) => addPlayback(timing, kind, frame.id));
  return Object.assign(frame, settings);
}

/** Adds a sound to a list of shapes. */
export function addAudioFrame(
  shapes: ShapeList,
  xfrm: Placement,
  source: MediaInput,
  options: MediaOptions = {},
): AudioFrame {
  return addMediaFrame(AudioFrame, 'audio', shapes, xfrm, source, options);
}

/** Adds a film to a list of shapes. */
export function addVideoFrame(
  shapes: ShapeList,
  xfrm: Placement,
  source: MediaInput,
  options: MediaOptions = {},
): VideoFrame {
  return addMediaFrame(VideoFrame, 'video', shapes, xfrm, source, options);
}
