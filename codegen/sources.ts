import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Element } from 'libxmljs2';
import type { Unit } from '../src/xml/simple-type.js';
import { parseSchema, SchemaError, XSD_NAMESPACE, XsdNode, type SchemaFile } from './xsd-node.js';

/** The project's `schemas` folder. */
export const SCHEMAS = fileURLToPath(new URL('../schemas', import.meta.url));

/** The contents of `schemas/binding.json`. */
export interface BindingConfig {
  package: string;
  directory: string;
  standard: { prefix: string; file: string; sha256: string; unprefixed?: boolean }[];
  handledByRuntime: string[];
  units: Partial<Record<Unit, string[]>>;
}

/** One change to a schema, stated as data. */
export interface Correction {
  reason: string;
  /** The prefix of the schema to change. */
  schema: string;
  /** An XPath from its `xsd:schema` element. */
  select: string;
  set?: Record<string, string>;
  append?: string;
  after?: string;
  remove?: boolean;
}

// Both kinds of file are the project's own, and a wrong shape fails at the first use.
const readConfigFile = (path: string): BindingConfig => JSON.parse(readFileSync(path, 'utf8')) as BindingConfig;
const readCorrections = (path: string): Correction[] => JSON.parse(readFileSync(path, 'utf8')) as Correction[];

/** Reads `schemas/binding.json`. */
export function readConfig(): BindingConfig {
  return readConfigFile(join(SCHEMAS, 'binding.json'));
}

function filesUnder(directory: string, extension: string): string[] {
  const names = readdirSync(directory, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => extname(name) === extension)
    .sort()
    .map((name) => join(directory, name));
}

function locate(directory: string, file: string): string {
  const path = filesUnder(directory, '.xsd').find((candidate) => basename(candidate) === file);
  if (path === undefined) throw new SchemaError(`${file} is not in ${directory}`);
  return path;
}

/** The folder of the pinned package that holds the standard's files. */
export function pinnedDirectory(config: BindingConfig): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${config.package}/package.json`)), config.directory);
}

/** Copies the standard's files into `schemas/ecma-376`, after checking that they are the expected ones. */
export function copyStandard(config: BindingConfig): string {
  const target = join(SCHEMAS, 'ecma-376');
  mkdirSync(target, { recursive: true });
  for (const { file, sha256 } of config.standard) {
    const path = locate(pinnedDirectory(config), file);
    const actual = createHash('sha256').update(readFileSync(path)).digest('hex');
    if (actual !== sha256) throw new SchemaError(`${file} has the SHA-256 ${actual}, not ${sha256}`);
    copyFileSync(path, join(target, file));
  }
  return target;
}

function load(path: string, prefix: string, unprefixed = false): SchemaFile {
  const file = basename(path);
  return { prefix, file, unprefixed, document: parseSchema(readFileSync(path, 'utf8'), file) };
}

function ownSchemas(folder: string): SchemaFile[] {
  return filesUnder(join(SCHEMAS, folder), '.xsd').map((path) => load(path, basename(path, '.xsd')));
}

function fragment(markup: string): Element {
  const wrapper = parseSchema(`<wrapper xmlns:xsd="${XSD_NAMESPACE}">${markup}</wrapper>`, 'a correction');
  const element = wrapper.get<Element>('/wrapper/*');
  if (!element) throw new SchemaError(`a correction holds no element: ${markup}`);
  return element;
}

/** Changes the schemas. A correction that selects nothing is an error, so a stale one shows. */
export function applyCorrections(schemas: readonly SchemaFile[], corrections: readonly Correction[]): void {
  for (const { reason, schema, select, set, append, after, remove } of corrections) {
    const file = schemas.find(({ prefix }) => prefix === schema);
    const targets = file ? XsdNode.root(file).element.find<Element>(select, { xsd: XSD_NAMESPACE }) : [];
    if (targets.length === 0) throw new SchemaError(`${file?.file ?? schema}: nothing matches ${select} (${reason})`);
    for (const target of targets) {
      if (set) target.attr(set);
      if (append !== undefined) target.addChild(fragment(append));
      if (after !== undefined) target.addNextSibling(fragment(after));
      if (remove) target.remove();
    }
  }
}

/** The standard's schemas from `directory` with their defects corrected, and what they import. */
export function loadStandard(config: BindingConfig, directory: string): SchemaFile[] {
  const standard = config.standard.map(({ file, prefix, unprefixed }) =>
    load(locate(directory, file), prefix, unprefixed),
  );
  applyCorrections(standard, readCorrections(join(SCHEMAS, 'corrections.json')));
  return [...standard, ...ownSchemas('imports')];
}

/** The standard, with the extension schemas and the places where they attach to it. */
export function loadWithExtensions(config: BindingConfig, directory: string): SchemaFile[] {
  const schemas = [...loadStandard(config, directory), ...ownSchemas('extensions')];
  applyCorrections(schemas, filesUnder(join(SCHEMAS, 'extensions'), '.json').flatMap(readCorrections));
  return schemas;
}
