import { isXmlEntry, packageFindings } from './package-rules.js';
import { SavedDeck } from './saved-deck.js';
import { schemaErrors } from './xsd.js';

function findingsOf(deck, names) {
  const xmlNames = names.filter(
    (name) => deck.files.has(name) && isXmlEntry(deck, name) && !/svg/.test(deck.contentType(name)),
  );
  const errors = schemaErrors(xmlNames.map((name) => deck.files.get(name)));
  return [
    ...xmlNames.flatMap((name, index) => errors[index].map((error) => `${error}: ${name}`)),
    ...packageFindings(deck, xmlNames),
  ];
}

const ruleOf = (finding) => finding.slice(0, finding.lastIndexOf(': '));

/**
 * What the XSDs and the package rules find wrong with a saved file. Only changed parts are looked into,
 * and a rule counts only if none of the files that the deck was made from broke it.
 */
export async function newFindings(bytes, originals = []) {
  const deck = await SavedDeck.read(bytes);
  // An original that only the library can read gives no allowance.
  const before = (await Promise.all(originals.map((it) => SavedDeck.read(it).catch(() => undefined)))).filter(Boolean);
  const changed = before.length > 0 ? deck.differencesFrom(before[0]) : deck.names;
  let findings = changed.length > 0 ? findingsOf(deck, changed) : [];
  // The same parts of the originals explain most findings, and cost less to check than all of them.
  for (const namesIn of [() => changed, (original) => original.names]) {
    if (findings.length === 0) break;
    const known = new Set(before.flatMap((original) => findingsOf(original, namesIn(original))).map(ruleOf));
    findings = findings.filter((finding) => !known.has(ruleOf(finding)));
  }
  return findings;
}
