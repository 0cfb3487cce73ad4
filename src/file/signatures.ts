import * as ds from '../../generated/ds.js';
import * as mdssi from '../../generated/mdssi.js';
import { Collection } from '../core/collection.js';
import { invalidOperation } from '../errors.js';
import { OpcPackage } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import type { ZipEntry } from '../opc/zip-entry.js';
import type { XmlNode } from '../xml/nodes.js';
import { namesInCertificate } from './certificate.js';

const DIGITAL_SIGNATURE = 'http://schemas.openxmlformats.org/package/2006/relationships/digital-signature';
const ORIGIN = `${DIGITAL_SIGNATURE}/origin`;

function signaturePartsOf({ relationships }: OpcPackage): Part[] {
  const signatures = relationships.partOfType(ORIGIN)?.relationships.ofType(`${DIGITAL_SIGNATURE}/signature`) ?? [];
  return signatures.flatMap(({ part }) => part ?? []);
}

function removeSignatures({ relationships }: OpcPackage): void {
  for (const origin of relationships.ofType(ORIGIN)) relationships.remove(origin);
}

/** What a signature says about itself. None of it is verified, so it proves nothing. */
export class DigitalSignature {
  /** @internal */
  constructor(
    /** The part that holds the signature. */
    readonly part: Part,
  ) {}

  /** The `Signature` element. */
  get xml(): XmlNode {
    return this.part.xml;
  }

  /** The signer's X.509 certificate, DER-encoded, if the signature carries it. */
  get certificate(): Uint8Array | undefined {
    const base64 = this.xml.descendants(ds.CT_X509Data)[0]?.X509Certificate[0]?.replace(/[\s=]/g, '');
    if (!base64 || /[^A-Za-z0-9+/]/.test(base64) || base64.length % 4 === 1) return undefined;
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  }

  /** The common name of the certificate's owner. */
  get signerName(): string | undefined {
    return namesInCertificate(this.certificate).subject;
  }

  /** The common name of the certificate's issuer. */
  get issuerName(): string | undefined {
    return namesInCertificate(this.certificate).issuer;
  }

  /** When it was signed, by the signer's clock. */
  get signTime(): Date | undefined {
    const time = Date.parse(this.xml.descendants(mdssi.CT_SignatureTime)[0]?.Value ?? '');
    return Number.isNaN(time) ? undefined : new Date(time);
  }
}

/** The signatures of a deck. Any change to the deck breaks them. */
export class DigitalSignatureCollection extends Collection<DigitalSignature> {
  private readonly known = new WeakMap<Part, DigitalSignature>();

  /** @internal */
  constructor(private readonly owner: OpcPackage) {
    super();
  }

  /** Removes every signature, so that the deck can be edited and saved. */
  clear(): void {
    removeSignatures(this.owner);
  }

  /** @internal */
  protected items(): readonly DigitalSignature[] {
    return signaturePartsOf(this.owner).map((part) => {
      const signature = this.known.get(part) ?? new DigitalSignature(part);
      this.known.set(part, signature);
      return signature;
    });
  }
}

/** The entries to save, with no signature that they would break. The package itself keeps its signatures. */
export function withoutBrokenSignatures(
  owner: OpcPackage,
  saved: { entries: ZipEntry[]; isChanged: boolean },
  mayDrop: boolean,
): ZipEntry[] {
  if (!saved.isChanged || signaturePartsOf(owner).length === 0) return saved.entries;
  if (!mayDrop) {
    throw invalidOperation(
      'The deck is digitally signed and has changed, so its signatures would be broken. Call digitalSignatures.clear() first, or save with { dropSignatures: true }.',
    );
  }
  const copy = new OpcPackage(saved.entries, { ...owner.limits, maxTotalBytes: Infinity });
  removeSignatures(copy);
  return copy.toEntries().entries;
}
