// Built-in and custom document properties.
import type { Presentation } from 'slidewright';
import { runExample } from './support/run.js';

export function build(pres: Presentation): void {
  const properties = pres.documentProperties;
  properties.title = 'Q1 Results';
  properties.author = 'Finance Team';
  properties.subject = 'Quarterly Review';
  properties.keywords = 'Q1, finance, results';
  properties.presentationFormat = 'Widescreen';

  properties.setCustomPropertyValue('ReviewedBy', 'Legal Team');
  properties.setCustomPropertyValue('Approved', true);
}

await runExample(import.meta.url, build);
