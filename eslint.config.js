import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.js';
import { publicCalls } from './scripts/lint/public-calls.js';

export default typescript.config(
  { ignores: ['dist/', 'build/', 'test/fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,migrations,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `async` without `await` is how a synchronous failure becomes a rejection.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['test/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { local: { rules: { layers, 'public-calls': publicCalls } } },
    rules: { 'local/layers': 'error', 'local/public-calls': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    // `engines/` writes for the user's own search tables.
    ignores: ['src/{store,engines}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name=/^(selectFrom|insertInto|updateTable|deleteFrom|executeQuery)$/]',
          message: 'All SQL is in src/store.',
        },
      ],
    },
  },
);
