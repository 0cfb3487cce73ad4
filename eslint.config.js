import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// From the bottom up. A layer may import values from its own and lower layers, and types from any.
const LAYERS = [
  ['xml', 'platform'],
  ['opc'],
  ['core'],
  ['drawing'],
  ['text'],
  ['shapes', 'tables', 'charts', 'media', 'diagrams', 'equations'],
  ['slides', 'animation', 'comments', 'properties'],
  ['validate'],
  ['file'],
  ['presentation'],
  ['render', 'latex'],
  ['cli'],
];

function importRule(folder, level) {
  const above = LAYERS.slice(level + 1).flat();
  const forbid = (regex, message) => ({ regex, message, allowTypeImports: true });
  const patterns = [
    forbid(`^(\\.\\./)+(${[...above, 'index'].join('|')})(/|\\.js$)`, 'Imports point down the layers.'),
  ];
  if (folder === 'xml') patterns.push(forbid('/generated/', 'The runtime does not know the generated classes.'));
  if (folder !== 'cli') patterns.push(forbid('^node:', 'Take Node modules from src/platform/node.ts.'));
  return {
    files: [`src/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['generated', 'dist', 'out', 'coverage', 'docs/reference'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-shadow-restricted-names': 'error', 'max-lines': ['error', 400] } },
  {
    files: ['src/**/*.ts', 'codegen/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['src/**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  // Chai's property assertions are expressions.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  LAYERS.flatMap((folders, level) => folders.map((folder) => importRule(folder, level))),
);
