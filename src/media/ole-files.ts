import { OFFICE_CONTENT, OFFICE_RELATIONSHIP } from '../core/part-kinds.js';
import { invalidValue } from '../errors.js';
import type { PartKind } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { isCompoundFile, readStream } from './compound-file.js';
import { unwrapFile, wrapFile, type EmbeddedFile } from './ole-package.js';

/** A type of file that its program opens in place, with no wrapper. */
interface DocumentType {
  readonly extension: string;
  readonly progId: string;
  readonly contentType: string;
  readonly isZip: boolean;
}

const documentType = (extension: string, progId: string, contentType: string): DocumentType => ({
  extension,
  progId,
  contentType,
  isZip: extension.length === 4,
});

const DOCUMENT_TYPES = [
  documentType('xlsx', 'Excel.Sheet.12', `${OFFICE_CONTENT}.spreadsheetml.sheet`),
  documentType('xlsm', 'Excel.SheetMacroEnabled.12', 'application/vnd.ms-excel.sheet.macroEnabled.12'),
  documentType('docx', 'Word.Document.12', `${OFFICE_CONTENT}.wordprocessingml.document`),
  documentType('docm', 'Word.DocumentMacroEnabled.12', 'application/vnd.ms-word.document.macroEnabled.12'),
  documentType('pptx', 'PowerPoint.Show.12', `${OFFICE_CONTENT}.presentationml.presentation`),
  documentType('xls', 'Excel.Sheet.8', 'application/vnd.ms-excel'),
  documentType('doc', 'Word.Document.8', 'application/msword'),
];

const LONGEST_NAME = 255;
const OLE_OBJECT = `${OFFICE_RELATIONSHIP}/oleObject`;
const startsWith = (bytes: Uint8Array, text: string): boolean =>
  [...text].every((it, index) => bytes[index] === it.charCodeAt(0));

/** A file as an OLE object stores it. */
export interface StoredFile {
  readonly progId: string;
  readonly kind: PartKind;
  readonly bytes: Uint8Array;
}

/** Checks a caller's file. An Office document is stored as it is, and anything else in a Package object. */
export function toStoredFile(file: EmbeddedFile): StoredFile {
  const { name, data }: Partial<EmbeddedFile> = file ?? {};
  if (typeof name !== 'string' || name.length > LONGEST_NAME || safeName(name) !== name) {
    throw invalidValue('The name of a file', name, 'a file name without a folder, such as report.xlsx');
  }
  if (!(data instanceof Uint8Array)) throw invalidValue('The data of a file', data, 'a Uint8Array');
  const type = DOCUMENT_TYPES.find(({ extension }) => name.toLowerCase().endsWith(`.${extension}`));
  if (!type || !(type.isZip ? startsWith(data, 'PK') : isCompoundFile(data))) {
    const kind = {
      relationship: OLE_OBJECT,
      contentType: `${OFFICE_CONTENT}.oleObject`,
      name: '/ppt/embeddings/oleObject#.bin',
    };
    return { progId: 'Package', kind, bytes: wrapFile({ name, data }) };
  }
  const relationship = type.isZip ? `${OFFICE_RELATIONSHIP}/package` : OLE_OBJECT;
  const kind = { relationship, contentType: type.contentType, name: `/ppt/embeddings/document#.${type.extension}` };
  return { progId: type.progId, kind, bytes: data };
}

/** A name that came from a deck, made safe to write to a folder. */
function safeName(name: string): string | undefined {
  const last = name
    .split(/[\\/]/)
    .pop()
    ?.replace(/[:*?"<>|\p{Cc}]/gu, '_');
  return last === undefined || /^\.*$/.test(last) ? undefined : last;
}

/** The file that an object holds, taken out of any wrapper. `objectName` is used if it is a fitting file name. */
export function extractFile(part: Part, progId: string | undefined, objectName: string): EmbeddedFile {
  const { bytes } = part;
  const partName = safeName(part.name) ?? 'oleObject.bin';
  const wrapped = unwrapFile(bytes);
  if (wrapped) return { name: safeName(wrapped.name) ?? partName, data: wrapped.data };

  const named = (extension: string, data: Uint8Array): EmbeddedFile => {
    const own = objectName.toLowerCase().endsWith(`.${extension}`) ? safeName(objectName) : undefined;
    return { name: own ?? partName.replace(/(?:\.[^.]*)?$/, `.${extension}`), data };
  };
  const contents = readStream(bytes, 'CONTENTS');
  if (contents && startsWith(contents, '%PDF')) return named('pdf', contents);
  const type = DOCUMENT_TYPES.find((it) => it.progId === progId);
  if (!type) return { name: partName, data: bytes };
  return named(type.extension, (type.isZip ? readStream(bytes, 'Package') : undefined) ?? bytes);
}
