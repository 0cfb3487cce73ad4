const FIRST_CAPACITY = 2048;
/** Past this length, the platform's encoder is quicker than a loop. */
const SHORT_TEXT = 96;
const LONGEST_CHARACTER = 3;

const encoder = new TextEncoder();

/** UTF-8 that grows at its end. Writing bytes straight away spares a tree of joined strings as large as the document. */
export class Output {
  length = 0;
  private buffer = new Uint8Array(FIRST_CAPACITY);

  /** What has been written. The next write may change it. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** Adds one ASCII character. */
  code(code: number): void {
    this.reserve(1)[this.length++] = code;
  }

  /** Adds a text as it is. */
  text(text: string): void {
    const { length } = text;
    if (length > SHORT_TEXT) return this.encode(text);
    const buffer = this.reserve(length);
    const start = this.length;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f) return this.encode(text);
      buffer[start + at] = code;
    }
    this.length = start + length;
  }

  /** Adds again what was written from `start` up to `end`. */
  repeat(start: number, end: number): void {
    this.reserve(end - start).copyWithin(this.length, start, end);
    this.length += end - start;
  }

  /** Puts a text among what has been written. */
  insert(at: number, text: string): void {
    const bytes = encoder.encode(text);
    this.reserve(bytes.length)
      .copyWithin(at + bytes.length, at, this.length)
      .set(bytes, at);
    this.length += bytes.length;
  }

  private encode(text: string): void {
    for (let rest = text; rest !== '';) {
      const buffer = this.reserve(rest.length + LONGEST_CHARACTER);
      const { read, written } = encoder.encodeInto(rest, buffer.subarray(this.length));
      this.length += written;
      rest = rest.slice(read);
    }
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.buffer.length) this.grow(count);
    return this.buffer;
  }

  private grow(count: number): void {
    const larger = new Uint8Array(Math.max(this.buffer.length * 2, this.length + count));
    larger.set(this.bytes);
    this.buffer = larger;
  }
}
