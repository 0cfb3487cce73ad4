import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian fields, each given as `[size in bytes, value]`. */
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, size);
    }),
  );
}

/**
 * A zip written byte by byte, for spellings and faults that zip libraries do not offer. An entry is
 * `[name, content, overrides]`, and the overrides (`size`, `crc`, `method`, `flags`, `data`) may lie.
 */
export function rawZip(entries, { stored = false, descriptors = false, zip64 = false, comment = '' } = {}) {
  const [chunks, records] = [[], []];
  let offset = 0;
  for (const [entryName, text, overrides] of entries) {
    const [name, content] = [Buffer.from(entryName), Buffer.from(text)];
    const honest = { size: content.length, crc: crc32(content), method: stored ? 0 : 8, flags: descriptors ? 8 : 0 };
    const { size, crc, method, flags, data = stored ? content : deflateRawSync(content) } = { ...honest, ...overrides };
    const sizes = zip64
      ? fields([4, crc], [4, 0xffffffff], [4, 0xffffffff])
      : fields([4, crc], [4, data.length], [4, size]);
    const extra = zip64 ? fields([2, 1], [2, 16], [8, size], [8, data.length]) : Buffer.alloc(0);
    const [start, lengths] = [
      fields([2, 45], [2, flags], [2, method], [4, 0x210000]),
      fields([2, name.length], [2, extra.length]),
    ];
    const trailer = descriptors ? [fields([4, 0x08074b50]), sizes] : [];
    const local = Buffer.concat([
      fields([4, 0x04034b50]),
      start,
      descriptors ? Buffer.alloc(12) : sizes,
      lengths,
      name,
      extra,
      data,
      ...trailer,
    ]);
    records.push(
      fields([4, 0x02014b50], [2, 45]),
      start,
      sizes,
      lengths,
      Buffer.alloc(10),
      fields([4, offset]),
      name,
      extra,
    );
    chunks.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(records);
  const count = entries.length;
  chunks.push(directory);
  if (zip64) {
    chunks.push(
      fields(
        [4, 0x06064b50],
        [8, 44],
        [2, 45],
        [2, 45],
        [8, 0],
        [8, count],
        [8, count],
        [8, directory.length],
        [8, offset],
      ),
    );
    chunks.push(fields([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]));
  }
  chunks.push(
    fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [4, offset], [2, comment.length]),
  );
  return Buffer.concat([...chunks, Buffer.from(comment)]);
}
