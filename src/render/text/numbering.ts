const ROMAN: readonly (readonly [number, string])[] = [
  [1000, 'M'],
  [900, 'CM'],
  [500, 'D'],
  [400, 'CD'],
  [100, 'C'],
  [90, 'XC'],
  [50, 'L'],
  [40, 'XL'],
  [10, 'X'],
  [9, 'IX'],
  [5, 'V'],
  [4, 'IV'],
  [1, 'I'],
];

function roman(number: number): string {
  const [value, letters] = ROMAN.find(([least]) => number >= least) ?? [];
  return value ? letters + roman(number - value) : '';
}

/** After the last letter, PowerPoint repeats: y, z, aa, bb. */
const alphabet =
  (letters: string) =>
  (number: number): string =>
    letters.charAt((number - 1) % letters.length).repeat(Math.min(Math.ceil(number / letters.length), 30));

const digits =
  (zero: number) =>
  (number: number): string =>
    String(number).replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));

const circled =
  (first: number, count: number) =>
  (number: number): string =>
    number <= count ? String.fromCharCode(first + number - 1) : String(number);

function chinese(number: number): string {
  const digit = (value: number | string): string => '〇一二三四五六七八九'.charAt(Number(value));
  if (number < 10 || number > 99) return String(number).replace(/\d/g, digit);
  return `${number >= 20 ? digit(Math.floor(number / 10)) : ''}十${number % 10 ? digit(number % 10) : ''}`;
}

/** By how the scheme's name starts. The first match counts. */
const NUMERALS: readonly (readonly [string, (number: number) => string])[] = [
  ['alphaLc', alphabet('abcdefghijklmnopqrstuvwxyz')],
  ['alphaUc', alphabet('ABCDEFGHIJKLMNOPQRSTUVWXYZ')],
  ['romanLc', (number) => roman(number).toLowerCase()],
  ['romanUc', roman],
  ['circleNumWdBlack', circled(0x2776, 10)],
  ['circleNum', circled(0x2460, 20)],
  ['arabicDb', digits(0xff10)],
  ['arabic1', alphabet('أبتثجحخدذرزسشصضطظعغفقكلمنهوي')],
  ['arabic2', alphabet('أبجدهوزحطيكلمنسعفصقرشتثخذضظغ')],
  ['hebrew', alphabet('אבגדהוזחטיכלמנסעפצקרשת')],
  ['thaiAlpha', alphabet('กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ')],
  ['thaiNum', digits(0xe50)],
  ['hindiAlpha1', alphabet('कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह')],
  ['hindiAlpha', alphabet('अआइईउऊऋऌऍऎएऐऑऒओऔ')],
  ['hindiNum', digits(0x966)],
  ['ea1', chinese],
];

/** The label of an item, such as `(iv)`, in a scheme such as `romanLcParenBoth`. */
export function numberLabel(scheme: string, number: number): string {
  const numeral = NUMERALS.find(([start]) => scheme.startsWith(start))?.[1](number) ?? String(number);
  if (scheme.endsWith('ParenBoth')) return `(${numeral})`;
  if (scheme.endsWith('ParenR')) return `${numeral})`;
  if (scheme.endsWith('Minus')) return `${numeral}-`;
  if (scheme.endsWith('DbPeriod')) return `${numeral}．`;
  return scheme.endsWith('Period') ? `${numeral}.` : numeral;
}

/** Counts the items of nested lists. */
export class ListCounter {
  private readonly levels: ({ scheme: string; start: number; count: number } | undefined)[] = [];

  /** The label of the next paragraph at a depth. Without a scheme, the paragraph ends the list there. */
  next(depth: number, scheme: string | undefined, start: number): string | undefined {
    const previous = this.levels[depth];
    const count = previous && previous.scheme === scheme && previous.start === start ? previous.count + 1 : 0;
    this.levels.length = depth;
    this.levels[depth] = scheme === undefined ? undefined : { scheme, start, count };
    return scheme === undefined ? undefined : numberLabel(scheme, Math.min(Math.max(start, 1), 32_767) + count);
  }
}
