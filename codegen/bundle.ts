import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { deferredModules } from './deferred-modules.js';

// Less text to parse on every import. Names stay, and the line limit keeps stack traces readable.
const OUTPUT = {
  target: 'es2023',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
};

/** Writes the package's JavaScript: a few bundles, because hundreds of modules would double the time of an import. */
export async function bundle(outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: {
      index: 'src/index.ts',
      xml: 'src/typed-xml.ts',
      render: 'src/render/index.ts',
      latex: 'src/latex/index.ts',
      cli: 'src/cli/main.ts',
    },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
    plugins: [deferredModules(outdir, OUTPUT)],
    ...OUTPUT,
    logLevel: 'warning',
  });
}
