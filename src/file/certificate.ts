/** One value of a DER encoding. */
interface DerValue {
  readonly tag: number;
  readonly content: Uint8Array;
}

const VERSION_TAG = 0xa0;
const BMP_STRING_TAG = 0x1e;
/** The object identifier 2.5.4.3. */
const COMMON_NAME = '85,4,3';

function valuesIn(bytes: Uint8Array = new Uint8Array()): DerValue[] {
  const values: DerValue[] = [];
  for (let at = 0; at + 2 <= bytes.length;) {
    const [tag = 0, first = 0] = bytes.subarray(at, at + 2);
    const start = at + 2 + (first < 0x80 ? 0 : first - 0x80);
    const length = first < 0x80 ? first : bytes.subarray(at + 2, start).reduce((sum, byte) => sum * 256 + byte, 0);
    values.push({ tag, content: bytes.subarray(start, start + length) });
    at = start + length;
  }
  return values;
}

function commonNameIn(name: DerValue | undefined): string | undefined {
  const attributes = valuesIn(name?.content).flatMap((set) => valuesIn(set.content));
  const [, value] =
    attributes.map((it) => valuesIn(it.content)).findLast(([type]) => type?.content.join() === COMMON_NAME) ?? [];
  return value && new TextDecoder(value.tag === BMP_STRING_TAG ? 'utf-16be' : 'utf-8').decode(value.content);
}

/** The common names that an X.509 certificate gives for its owner and for its issuer. */
export function namesInCertificate(
  certificate: Uint8Array | undefined,
): Record<'subject' | 'issuer', string | undefined> {
  const [signed] = valuesIn(valuesIn(certificate)[0]?.content);
  const [, , issuer, , subject] = valuesIn(signed?.content).filter(({ tag }) => tag !== VERSION_TAG);
  return { subject: commonNameIn(subject), issuer: commonNameIn(issuer) };
}
