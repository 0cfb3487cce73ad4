import type { EnumValue } from '../core/checks.js';
import { OFFICE_CONTENT } from '../core/part-kinds.js';
import { PptxError, show } from '../errors.js';

/** The file formats that can be saved. Each value is the format's extension. */
export const SaveFormat = {
  PPTX: 'pptx',
  PPTM: 'pptm',
  PPSX: 'ppsx',
  PPSM: 'ppsm',
  POTX: 'potx',
  POTM: 'potm',
} as const;

/** One of the values of `SaveFormat`. */
export type SaveFormat = EnumValue<typeof SaveFormat>;

const plain = (type: string): string => `${OFFICE_CONTENT}.presentationml.${type}.main+xml`;
const withMacros = (type: string): string => `application/vnd.ms-powerpoint.${type}.macroEnabled.main+xml`;

/** The content type of the main part in each format. */
export const MAIN_CONTENT_TYPES: Readonly<Record<SaveFormat, string>> = {
  pptx: plain('presentation'),
  ppsx: plain('slideshow'),
  potx: plain('template'),
  pptm: withMacros('presentation'),
  ppsm: withMacros('slideshow'),
  potm: withMacros('template'),
};

const FORMATS = Object.values(SaveFormat);
/** Extensions that promise another format, and so contradict any of ours. Neutral ones, such as `.tmp`, do not. */
const FOREIGN_EXTENSION =
  /^(?:pp[st]|pot|ppam?|f?odp|otp|key|pdf|xps|html?|xml|svg|png|jpe?g|gif|tiff?|md|txt|docx?|xlsx?)$/;

/** The format whose main part has this content type. */
export function formatOfContentType(contentType: string): SaveFormat | undefined {
  return FORMATS.find((format) => MAIN_CONTENT_TYPES[format].toLowerCase() === contentType.toLowerCase());
}

function unsupported(problem: string): PptxError {
  return new PptxError('UNSUPPORTED_FORMAT', `${problem} The formats are ${FORMATS.join(', ')}.`);
}

/** The format to save in: the one asked for, or else that of the path's extension, or else the one opened. */
export function chooseFormat(requested: unknown, path: string | undefined, opened: SaveFormat): SaveFormat {
  const format = FORMATS.find((candidate) => candidate === requested);
  if (requested !== undefined && !format) throw unsupported(`A deck cannot be saved as ${show(requested)}.`);
  const extension = /\.([^./\\]+)$/.exec(path ?? '')?.[1]?.toLowerCase();
  if (extension === undefined) return format ?? opened;
  const named = FORMATS.find((candidate) => candidate === extension);
  if (!format) {
    if (named) return named;
    throw unsupported(`A deck cannot be saved as .${extension}.`);
  }
  if (named === format || (!named && !FOREIGN_EXTENSION.test(extension))) return format;
  throw unsupported(
    `The extension .${extension} contradicts the format ${format}, and PowerPoint would refuse the file.`,
  );
}
