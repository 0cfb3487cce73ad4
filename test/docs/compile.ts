import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import * as core from '../../src/index.js';

// npm run docs:check [-- PAGE…]: type-checks every `ts` block of the README and docs/, each as a module of its own.
// A block may use the exports of `slidewright`, and the variables below, without declaring them.

const GLOBALS = `import type * as lib from 'slidewright';
declare global {
  const pres: lib.Presentation;
  const slide: lib.Slide;
  const shape: lib.AutoShape;
  const bytes: Uint8Array;
}`;

const named = process.argv.slice(2);
const pages =
  named.length > 0
    ? named
    : [
        'README.md',
        ...readdirSync('docs')
          .filter((name) => name.endsWith('.md'))
          .map((name) => `docs/${name}`),
      ];
const files = new Map([[resolve('examples/globals.ts'), GLOBALS]]);
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: code, index } of text.matchAll(/^```ts\n([^]*?)^```$/gm)) {
    const line = text.slice(0, index).split('\n').length;
    const implied = code.includes("from 'slidewright'")
      ? []
      : Object.keys(core).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    // Blank lines keep the line numbers of errors those of the page.
    files.set(
      resolve(`examples/${page.replaceAll('/', '-')}-${line}.ts`),
      `import { ${implied} } from 'slidewright';${'\n'.repeat(line)}${code}`,
    );
  }
}

const { options } = ts.getParsedCommandLineOfConfigFile('examples/tsconfig.json', { incremental: false }, ts.sys);
const host = ts.createCompilerHost(options);
host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...files.keys()], options, host);
const problems = [...files.keys()].flatMap((path) => {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
});
console.log(`${ts.formatDiagnostics(problems, host)}${files.size - 1} blocks, ${problems.length} problems`);
process.exitCode = problems.length > 0 || files.size === 1 ? 1 : 0;
