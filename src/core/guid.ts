import { encodeUtf8 } from '../platform/bytes.js';
import { crc32 } from '../platform/compression.js';

/** A braced, upper-case GUID that `isTaken` does not refuse. It follows from `seed`, so the same calls give the same file. */
export function derivedGuid(seed: string, isTaken: (guid: string) => boolean = () => false): string {
  for (let attempt = 0; ; attempt++) {
    let hex = '';
    // Each word also covers those before it, and at another offset, so that they do not vary in step.
    while (hex.length < 32)
      hex += crc32(encodeUtf8(`${hex}${attempt}${seed}${hex}`))
        .toString(16)
        .padStart(8, '0');
    const guid = `{${hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-')}}`.toUpperCase();
    if (!isTaken(guid)) return guid;
  }
}
