import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

// npm run api [-- --update]: compares the public API of the built package with the reports in docs/api.

const ENTRIES = { slidewright: 'index', xml: 'xml/index', render: 'render/index', latex: 'latex/index' };
const update = process.argv.includes('--update');
const quiet = { logLevel: 'none' };

mkdirSync('docs/api', { recursive: true });
for (const [name, entry] of Object.entries(ENTRIES)) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(`dist/types/src/${entry}.d.ts`),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'es2023', module: 'nodenext', strict: true, types: [] },
          include: ['dist/types'],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('docs/api'),
        reportTempFolder: resolve('out/api'),
      },
      messages: {
        extractorMessageReporting: { default: quiet, 'ae-undocumented': { logLevel: 'error' } },
        tsdocMessageReporting: { default: quiet },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: update, printApiReportDiff: true });
  if (!succeeded) process.exitCode = 1;
}
