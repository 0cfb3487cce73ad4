import { PptxError } from '../errors.js';

const LONGEST_DECLARATION = 120;

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, LONGEST_DECLARATION));
  return /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = [bytes[0], bytes[1]];
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be';
  if (first === 0xef) return 'utf-8';
  const declared = declaredEncoding(bytes);
  // A declaration that reads as ASCII is not UTF-16, whatever it says; .NET writers often say so.
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared;
}

/** The text of an XML document, by its byte-order mark or declaration. */
export function decodeXml(bytes: Uint8Array, part: string | undefined): string {
  const encoding = encodingOf(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const message = `${part ?? 'The XML'} is not readable as ${encoding} text.`;
    throw new PptxError('MALFORMED_XML', message, { part, cause });
  }
}
