import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transformSync, type Plugin, type TransformOptions } from 'esbuild';

// Most programs use two of the large generated modules, and compiling the others would be a third of the time that
// an import takes. So in the package each is a file of its own, which is loaded when something is first read from it.
// The files are CommonJS for the reason that src/platform/dependencies.cjs gives.

const GENERATED = 'generated';
const LARGE_MODULE_BYTES = 15_000;
const LOADERS = './deferred.cjs';
const NAMESPACE_IMPORT = /^import \* as (\w+) from '((?:\.|.*\/generated)\/([\w-]+)\.js)';$/gm;
const NAMESPACE_EXPORT = /^export \* as (\w+) from '(\.\/(\w+)\.js)';$/gm;

/** A module's imports and statements, and an object literal of its exports. */
function takeApart(source: string): { imports: string; statements: string; members: string } {
  const { code } = transformSync(source, { loader: 'ts', format: 'esm' });
  const [, imports = '', statements = '', members] =
    /^((?:import .*\n)*)([^]*)\nexport (\{[^}]*\});\n$/.exec(code) ?? [];
  if (!members) throw new Error('A generated module is not imports, statements and exports, in that order.');
  return { imports, statements, members };
}

/** What takes a module's place. The first read from `standIn` replaces the proxy, so later ones cost nothing extra. */
function placeholder(name: string, imports: string, parameters: string): string {
  return `${imports}import loaders from '${LOADERS}';
    let members;
    export const load = () => (members ??= loaders['${name}']()(${parameters}));
    export const standIn = Object.create(
      new Proxy({}, { get: (_, key) => Object.setPrototypeOf(standIn, load())[key] }),
    );`;
}

/** Writes the deferred files to `outdir`, and points their importers at stand-ins. `slidewright/xml` loads them all. */
export function deferredModules(outdir: string, output: TransformOptions): Plugin {
  const large = readdirSync(GENERATED)
    .filter((file) => statSync(join(GENERATED, file)).size > LARGE_MODULE_BYTES)
    .map((file) => basename(file, '.ts'));

  mkdirSync(join(outdir, 'deferred'), { recursive: true });
  const loaders = large.map((name) => `exports['${name}'] = () => require('./deferred/${name}.cjs');\n`);
  writeFileSync(join(outdir, LOADERS), loaders.join(''));
  copyFileSync('src/platform/dependencies.cjs', join(outdir, 'dependencies.cjs'));

  function redirected(source: string, isGenerated: boolean): string {
    const isDeferred = (path: string, name: string): boolean =>
      large.includes(name) && (isGenerated || path.includes(`/${GENERATED}/`));
    return source
      .replace(NAMESPACE_IMPORT, (line, alias: string, path: string, name: string) =>
        isDeferred(path, name) ? `import { standIn as ${alias} } from '${path}';` : line,
      )
      .replace(NAMESPACE_EXPORT, (line, alias: string, path: string, name: string) =>
        isDeferred(path, name)
          ? `import { load as ${alias}Load } from '${path}'; export const ${alias} = ${alias}Load();`
          : line,
      );
  }

  function defer(name: string, source: string): string {
    const { imports, statements, members } = takeApart(source);
    const parameters = Array.from(imports.matchAll(/ as (\w+)/g), ([, alias]) => alias).join(', ');
    // The brackets tell V8 to compile the function at once, instead of scanning it first.
    const file = `'use strict'; module.exports = (function (${parameters}) {\n${statements}\nreturn Object.freeze(${members}); });`;
    writeFileSync(join(outdir, 'deferred', `${name}.cjs`), transformSync(file, output).code);
    return placeholder(name, redirected(imports.replaceAll('"', "'"), true), parameters);
  }

  return {
    name: 'deferred-modules',
    setup(build) {
      build.onResolve({ filter: /\.cjs$/ }, ({ path }) => ({ path: `./${basename(path)}`, external: true }));
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const [name, source] = [basename(path, '.ts'), readFileSync(path, 'utf8')];
        const isGenerated = path.endsWith(join(GENERATED, `${name}.ts`));
        if (isGenerated && large.includes(name)) return { contents: defer(name, source) };
        return { contents: redirected(source, isGenerated), loader: 'ts' };
      });
    },
  };
}
