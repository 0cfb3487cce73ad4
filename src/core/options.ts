import { invalidValue } from '../errors.js';

/** An object of options that sets none but those named, so that a misspelt one is not silently ignored. */
export function checkOptions<T extends object>(options: T, names: readonly (keyof T & string)[]): T {
  if (typeof options !== 'object' || !options) throw invalidValue('options', options, 'an object');
  for (const [name, value] of Object.entries(options)) {
    const isKnown = names.some((known) => known === name);
    if (!isKnown && value !== undefined) throw invalidValue('An option', name, `one of ${names.join(', ')}`);
  }
  return options;
}
