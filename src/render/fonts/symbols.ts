// Symbol fonts put pictures at the codes of letters. These are the nearest Unicode characters that
// common fonts have, by the code of the first in each row.

type Rows = Readonly<Record<number, string>>;

const SYMBOL_FONTS: Readonly<Record<string, Rows>> = {
  symbol: {
    0x20: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
    0xa0: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…│─↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑',
    0xe6: '⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
  },
  wingdings: {
    0x20: ' ✏✂✁',
    0x28: '☎✆✉✉',
    0x36: '⌛⌨',
    0x3e: '✇✍✍✌',
    0x45: '☜☞☝☟✋☺😐☹',
    0x4e: '☠⚐⚑✈☼',
    0x54: '❄✝✞✝✠✡☪☯ॐ☸♈♉♊♋♌♍♎♏♐♑♒♓&&●❍■□□❑❒♦⧫◆❖♦⌧⌂⌘❀✿❝❞',
    0x80: '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿',
    0x9e: '·•▪○○○◉◎❍▪◻✦✦★✶✴✹✵',
    0xb5: '✪✰',
    0xd5: '⌫⌦◄➢▲▼',
    0xdf: '←→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑',
  },
  'wingdings 2': { 0x4f: '✗✓☒☑☒☒', 0x95: '•●●●○○○◉◉▪▪■■■□□', 0xae: '◆◆◇', 0xe9: '★★' },
  'wingdings 3': { 0x21: '←→↑↓', 0x70: '▲▼△▽◀▶◁▷◣◢◤◥◂▸▴▾', 0x81: '▲▼◀▶' },
  webdings: { 0x33: '◂▸▴▾', 0x3c: '■●', 0x61: '✓', 0x63: '□', 0x67: '■', 0x6e: '●', 0x72: '✕' },
};

const PRIVATE_USE = 0xf000;

/** Whether a font's characters are pictures, whatever their codes say. */
export function isSymbolFont(family: string): boolean {
  return Object.hasOwn(SYMBOL_FONTS, family.toLowerCase());
}

/** The Unicode character for one of a symbol font. Pictures that have none become a dot. */
export function symbolToUnicode(family: string, character: string): string {
  const stored = character.charCodeAt(0);
  const code = stored >= PRIVATE_USE ? stored - PRIVATE_USE : stored;
  if (code > 0xff || code <= 0x20) return code === 0x20 ? ' ' : character;
  for (const [first, row] of Object.entries(SYMBOL_FONTS[family.toLowerCase()] ?? {})) {
    const match = Array.from(row)[code - Number(first)];
    if (match) return match;
  }
  return '•';
}
