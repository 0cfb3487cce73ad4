/** A seeded generator of integers below a bound, so that a failing case can be run again. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
}

export const pick = (random, items) => items[random(items.length)];

const SYNTAX = [
  ...'<>/&;"\'=:!?-[] \t\r\nx1.#é\u00B7\u0300\u037E\u0085\u2028\uFFFE\0\v😀',
  ...[
    '<!--',
    '-->',
    '--',
    '<![CDATA[',
    ']]>',
    '<?',
    '?>',
    '<?pi ?>',
    '<?xml ?>',
    '<!DOCTYPE a>',
    '</',
    '/>',
    '<b/>',
    '<q:b/>',
  ],
  ...[
    '&amp;',
    '&lt',
    '&foo;',
    '&#0;',
    '&#9;',
    '&#x41;',
    '&#X41;',
    '&#xD800;',
    '&#x110000;',
    '&#99999999999999999999;',
    '&#;',
  ],
  ...[
    ' xmlns=""',
    ' xmlns:q=""',
    ' xmlns:q="urn:q"',
    ' xmlns:xml="urn:q"',
    ' xmlns:xmlns="urn:q"',
    ' xml:space="preserve"',
    ' q:z="1"',
    ' z="1"',
    'xmlns:',
  ],
];
const VALUES = [
  '',
  '0',
  '-1',
  '1',
  '2',
  '4294967295',
  '99999999999999999999',
  '1e308',
  '1.5',
  'NaN',
  'x',
  '50%',
  'rId1',
  'rId2',
  '__proto__',
  'constructor',
  '/',
  '..',
  '%',
];

function mutateOnce(random, text) {
  const at = random(text.length + 1);
  const end = at + 1 + random(pick(random, [1, 1, 4, 40]));
  const replacement = pick(random, [
    pick(random, SYNTAX),
    pick(random, SYNTAX),
    '',
    text.substr(random(text.length + 1), random(30)),
  ]);
  return text.slice(0, at) + replacement + text.slice(random(2) ? at : end);
}

/** Changes the characters of a document, which usually leaves it malformed. */
export function mutateSyntax(random, text) {
  let result = text;
  for (let count = 1 + random(2); count > 0; count--) result = mutateOnce(random, result);
  return result.toWellFormed();
}

const replaceOne = (random, text, pattern, replace) => {
  const match = pick(random, [...text.matchAll(pattern), undefined]);
  return match ? text.slice(0, match.index) + replace(match) + text.slice(match.index + match[0].length) : text;
};

/** Drops, repeats and changes elements and attributes, which usually leaves a document well-formed but invalid. */
export function mutateStructure(random, text) {
  const names = [...text.matchAll(/<([\w:]+)/g)].map((match) => match[1]);
  const element = () => new RegExp(`<(${pick(random, names) ?? 'a'})(?: [^>]*)?(?:/>|(?<!/)>.*?</\\1>)`, 'g');
  const attribute = / (?!xmlns|version|encoding|standalone)([\w:]+)="[^"]*"/g;
  const edits = [
    (it) => replaceOne(random, it, element(), () => ''),
    (it) => replaceOne(random, it, element(), ([whole]) => whole + whole),
    (it) => replaceOne(random, it, element(), ([, name]) => `<${name}/>`),
    (it) => replaceOne(random, it, attribute, () => ''),
    (it) => replaceOne(random, it, attribute, ([, name]) => ` ${name}="${pick(random, VALUES)}"`),
    (it) => replaceOne(random, it, attribute, ([, name]) => ` ${name}="${pick(random, VALUES)}"`),
  ];
  let result = text;
  for (let count = 1 + random(6); count > 0; count--) result = pick(random, edits)(result);
  return result;
}

/** Overwrites, drops or cuts off bytes of a zip, most often in its directory. */
export function mutateBytes(random, original) {
  const bytes = Buffer.from(original);
  const place = () => bytes.length - 1 - random(Math.min(bytes.length, pick(random, [40, 3000, bytes.length])));
  for (let count = 1 + random(4); count > 0; count--) {
    const at = place();
    bytes.fill(pick(random, [0, 0xff, random(256)]), at, Math.min(bytes.length, at + pick(random, [1, 1, 2, 4])));
  }
  const at = place();
  return pick(random, [
    bytes,
    bytes,
    bytes,
    bytes.subarray(0, at),
    Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1 + random(9))]),
  ]);
}
