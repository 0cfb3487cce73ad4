const BLOCKS: Record<string, string> = { IsBasicLatin: '\\x00-\\x7F', 'IsLatin-1Supplement': '\\x80-\\xFF' };
const SYNTAX = new Set('^$\\.*+?()[]{}|/');
const SAME_IN_JAVASCRIPT = new Set('nrtdDS');

/** Translates an XSD regular expression, which has its own escapes and class subtraction. */
class PatternTranslator {
  private at = 0;

  constructor(private readonly pattern: string) {}

  translate(): string {
    let result = '';
    while (this.at < this.pattern.length) {
      const character = this.next();
      if (character === '[') result += this.characterClass();
      else if (character === '\\') result += this.escape(false);
      else if (character === '(') result += '(?:';
      else result += '^$/'.includes(character) ? `\\${character}` : character;
    }
    return result;
  }

  private next(): string {
    const character = this.pattern[this.at++];
    if (character === undefined) throw new SyntaxError('the pattern ends early');
    return character;
  }

  private characterClass(): string {
    let members = '';
    for (let character = this.next(); character !== ']'; character = this.next()) {
      if (character === '-' && this.pattern[this.at] === '[') {
        this.next();
        const subtracted = this.characterClass();
        this.next();
        return `(?:(?!${subtracted})[${members}])`;
      }
      if (character === '\\') members += this.escape(true);
      else members += character === '\x7F' ? '\\x7F' : character === '/' ? '\\/' : character;
    }
    return `[${members}]`;
  }

  private escape(inClass: boolean): string {
    const character = this.next();
    const set = (members: string): string => (inClass ? members : `[${members}]`);
    if (character === 's') return set(' \\t\\n\\r');
    if (character === 'p') {
      const name = this.pattern.slice(this.at + 1, this.pattern.indexOf('}', this.at));
      this.at += name.length + 2;
      const block = BLOCKS[name];
      return block === undefined ? `\\p{${name}}` : set(block);
    }
    if (SYNTAX.has(character) || SAME_IN_JAVASCRIPT.has(character)) return `\\${character}`;
    if (character === '-') return inClass ? '\\-' : '-';
    throw new SyntaxError(`the escape \\${character} is not supported`);
  }
}

/** The JavaScript form of the pattern facets of one restriction, any of which may match. */
export function compilePatterns(alternatives: readonly string[]): RegExp {
  const sources = alternatives.map((pattern) => new PatternTranslator(pattern).translate());
  return new RegExp(`^(?:${sources.join('|')})$`, 'u');
}
