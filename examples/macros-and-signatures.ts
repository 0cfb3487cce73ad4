import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

/** Takes the macros and signatures out of a deck, and records in its properties what it had. */
export function build(pres: Presentation): void {
  const removed = pres.digitalSignatures.map(
    ({ signerName }) => `the signature of ${signerName ?? 'an unknown signer'}`,
  );
  if (pres.hasMacros) removed.push('macros');

  pres.vbaProject = undefined;
  pres.digitalSignatures.clear();
  pres.documentProperties.setCustomPropertyValue('Removed', removed.join(', ') || 'nothing');
}

await runExample(import.meta.url, build);
