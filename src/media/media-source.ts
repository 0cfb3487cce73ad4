import * as p14 from '../../generated/p14.js';
import type * as p from '../../generated/p.js';
import { findExtension, removeExtension, setExtension } from '../core/extensions.js';
import { storeMedia } from '../core/media-store.js';
import { OFFICE_RELATIONSHIP } from '../core/part-kinds.js';
import { targetOf } from '../core/references.js';
import { invalidValue } from '../errors.js';
import type { Part } from '../opc/part.js';
import { extensionsOf, formatOf, type MediaFormat, type MediaKind } from './media-formats.js';

/** The bytes of a clip to embed, or the path or URL of one to link to. */
export type MediaInput = Uint8Array | { readonly link: string };

/** A source that has been checked. */
export type CheckedSource = string | { readonly bytes: Uint8Array; readonly format: MediaFormat };

const MEDIA_RELATIONSHIP = 'http://schemas.microsoft.com/office/2007/relationships/media';
const MEDIA_EXTENSION = '{DAA4B4D4-6D71-4841-9C94-3DE7FCFB9230}';

/** Whether a picture is the poster of a sound or of a film. */
export function mediaKindOf({ nvPicPr: { nvPr } }: p.CT_Picture): MediaKind | undefined {
  if (nvPr.videoFile ?? nvPr.quickTimeFile) return 'video';
  return (nvPr.audioFile ?? nvPr.wavAudioFile ?? nvPr.audioCd) && 'audio';
}

/** Checks a caller's clip. */
export function checkSource(kind: MediaKind, source: MediaInput): CheckedSource {
  if (source instanceof Uint8Array) {
    const format = formatOf(kind, source);
    if (format) return { bytes: source, format };
    throw invalidValue(`The ${kind}`, source, `a file in one of the formats ${extensionsOf(kind).join(', ')}`);
  }
  const link: unknown = typeof source === 'object' ? source?.link : undefined;
  if (typeof link === 'string' && link.trim() !== '') return link;
  throw invalidValue(`The ${kind}`, source, 'a Uint8Array to embed, or { link } with a path or URL');
}

/** The part that holds a clip, or the path or URL that it is linked by. */
export function sourceOf({ nvPicPr: { nvPr } }: p.CT_Picture): Part | string | undefined {
  const media = findExtension(nvPr.extLst, p14.CT_Media);
  const file = nvPr.videoFile ?? nvPr.audioFile ?? nvPr.quickTimeFile;
  const ids = [media?.embed, media?.link, file?.link, nvPr.wavAudioFile?.embed];
  return ids.map((id) => targetOf(nvPr, id)).find((target) => target !== undefined && target !== 'NULL');
}

/** Whether a link leads to a web page that plays a film, rather than to a file. */
function isOnlineVideo(kind: MediaKind, link: string): boolean {
  const path = link.replace(/[?#].*/s, '').toLowerCase();
  return kind === 'video' && /^https?:/.test(path) && !extensionsOf(kind).some((it) => path.endsWith(`.${it}`));
}

/** Makes a picture play a clip. Trims and fades, which were those of another clip, go; bookmarks stay for their triggers. */
export function setSource(
  { nvPicPr: { nvPr } }: p.CT_Picture,
  kind: MediaKind,
  source: CheckedSource,
  slide: Part,
): void {
  const isLink = typeof source === 'string';
  const target = isLink
    ? source
    : storeMedia(
        slide.package,
        { contentType: source.format.contentType, name: `/ppt/media/media#.${source.format.extension}` },
        source.bytes,
      );
  nvPr[kind === 'video' ? 'videoFile' : 'audioFile'] = {
    link: slide.relationships.reference(`${OFFICE_RELATIONSHIP}/${kind}`, target),
  };
  if (isLink && isOnlineVideo(kind, source)) return removeExtension(nvPr.extLst, MEDIA_EXTENSION);
  const { bmkLst } = findExtension(nvPr.extLst, p14.CT_Media) ?? {};
  const id = slide.relationships.reference(MEDIA_RELATIONSHIP, target);
  setExtension(nvPr.draft('extLst'), MEDIA_EXTENSION, new p14.CT_Media({ [isLink ? 'link' : 'embed']: id, bmkLst }));
}
