import temml from 'temml';
import { binding } from '../../generated/binding.js';
import type * as m from '../../generated/m.js';
import { checkString } from '../core/checks.js';
import { PptxError, show } from '../errors.js';
import { legalText } from '../xml/characters.js';
import { DEFAULT_MAX_DEPTH, readDocument } from '../xml/document.js';
import { mathmlToOmml } from './mathml.js';

function toMathml(latex: string): string {
  try {
    return temml.renderToString(latex, { displayMode: true, xml: true, throwOnError: true, trust: false });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.trim() : String(cause);
    throw new PptxError('INVALID_VALUE', `${show(latex)} is not LaTeX that can be converted: ${reason}`, { cause });
  }
}

/**
 * Converts a LaTeX formula, given without dollar signs, to an equation for `addEquation` or
 * `addInline`. Throws `INVALID_VALUE` for a formula that it cannot convert.
 */
export function latexToOmml(latex: string): m.CT_OMath {
  const mathml = toMathml(legalText(checkString('latex', latex)));
  return mathmlToOmml(readDocument(mathml, binding, { maxDepth: DEFAULT_MAX_DEPTH }));
}
