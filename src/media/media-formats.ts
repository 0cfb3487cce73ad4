/** Whether a clip is a sound or a film. */
export type MediaKind = 'audio' | 'video';

/** A file format for clips. */
export interface MediaFormat {
  readonly contentType: string;
  readonly extension: string;
  /** What its first bytes match. */
  readonly start: RegExp;
}

/* eslint-disable no-control-regex -- These match bytes. */
const ASF = /^\x30\x26\xb2\x75/;

const FORMATS: Readonly<Record<MediaKind, readonly MediaFormat[]>> = {
  video: [
    { contentType: 'video/quicktime', extension: 'mov', start: /^.{4}(?:ftypqt|moov|mdat|wide|free)/s },
    { contentType: 'video/mp4', extension: 'mp4', start: /^.{4}ftyp(?!M4[AB]|hei|avif|mif1)/s },
    { contentType: 'video/x-ms-wmv', extension: 'wmv', start: ASF },
    { contentType: 'video/x-msvideo', extension: 'avi', start: /^RIFF.{4}AVI /s },
    { contentType: 'video/mpeg', extension: 'mpg', start: /^\0\0\x01[\xb3\xba]/ },
    { contentType: 'video/x-matroska', extension: 'mkv', start: /^\x1a\x45\xdf\xa3.*matroska/s },
    { contentType: 'video/webm', extension: 'webm', start: /^\x1a\x45\xdf\xa3/ },
  ],
  audio: [
    { contentType: 'audio/aac', extension: 'aac', start: /^\xff[\xf0\xf1\xf8\xf9]/ },
    { contentType: 'audio/mpeg', extension: 'mp3', start: /^(?:ID3|\xff[\xe2-\xfd])/ },
    { contentType: 'audio/mp4', extension: 'm4a', start: /^.{4}ftyp(?!hei|avif|mif1)/s },
    { contentType: 'audio/x-wav', extension: 'wav', start: /^RIFF.{4}WAVE/s },
    { contentType: 'audio/x-ms-wma', extension: 'wma', start: ASF },
    { contentType: 'audio/flac', extension: 'flac', start: /^fLaC/ },
    { contentType: 'audio/ogg', extension: 'ogg', start: /^OggS/ },
    { contentType: 'audio/x-aiff', extension: 'aiff', start: /^FORM.{4}AIF/s },
    { contentType: 'audio/basic', extension: 'au', start: /^\.snd/ },
    { contentType: 'audio/mid', extension: 'mid', start: /^MThd/ },
  ],
};
/* eslint-enable no-control-regex */

const HEAD_LENGTH = 64;

/** The format of a clip, by its first bytes. */
export function formatOf(kind: MediaKind, bytes: Uint8Array): MediaFormat | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  return FORMATS[kind].find(({ start }) => start.test(head));
}

/** The extensions of the formats of one kind. */
export function extensionsOf(kind: MediaKind): string[] {
  return FORMATS[kind].map(({ extension }) => extension);
}
