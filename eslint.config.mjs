import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['core', 'host', 'adapter', 'server', 'cli', 'extension', 'view'].map(
  (folder) => `${folder}/**/*.{ts,tsx}`,
);

export default defineConfig(
  { ignores: ['dist/', '.cache/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // A language's functions are plain functions, and are taken off it on purpose in the run loop.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    // The core is handed its world: it has no clock, randomness or output of its own.
    files: ['core/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        'process',
        'Buffer',
        'console',
        'Date',
        'performance',
        'setTimeout',
        'setInterval',
        'setImmediate',
        'fetch',
        'crypto',
        'window',
        'document',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    // These also run in a browser.
    files: ['{adapter,server,extension,host}/**/*.ts'],
    ignores: [
      '{adapter,server}/main.ts',
      'extension/node/*',
      'host/{clock,files,file-writing,language-file,stream-text}.ts',
    ],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'setImmediate'] },
  },
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
