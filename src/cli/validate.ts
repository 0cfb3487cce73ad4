import { PptxError } from '../errors.js';
import type { Finding } from '../validate/finding.js';
import { checkInputs, counted, note, oneLine, print, printJson, withDeck, withProgress } from './terminal.js';

/** Prints the findings for each deck, and sets the exit status to 1 if there are any that count. */
export async function validate(decks: string[], options: { json?: boolean; errorsOnly?: boolean }): Promise<void> {
  checkInputs(decks);
  const results: { file: string; findings?: Finding[]; error?: { code: unknown; message: string } }[] = [];
  for (const [file] of withProgress('Deck', decks)) {
    try {
      const findings = await withDeck(file, (pres) => pres.validate());
      results.push({ file, findings: findings.filter(({ severity }) => !options.errorsOnly || severity === 'error') });
    } catch (error) {
      // One file that cannot be opened does not stop the others.
      if (!(error instanceof PptxError || (error instanceof Error && 'code' in error))) throw error;
      results.push({ file, error: { code: error.code, message: error.message } });
    }
  }
  if (results.some(({ findings }) => findings?.length !== 0)) process.exitCode = 1;
  if (options.json) return printJson(results);
  for (const { file, findings, error } of results) {
    if (error) note(`slidewright: ${error.message}`);
    for (const { severity, rule, part, path, message } of findings ?? []) {
      print(oneLine(`${file}: ${severity} ${rule}: ${part}${path && ` ${path}`}: ${message}`));
    }
    if (findings) print(`${file}: ${counted(findings.length, 'finding')}`);
  }
}
