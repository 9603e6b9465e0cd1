// For Test-Page.ps1. The project has no node_modules, so the rules are loaded from beside ESLint itself.
import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';

const { configs } = createRequire(realpathSync(process.argv[1]))('@eslint/js');

export default [
    configs.recommended,
    {
        rules: {
            // The type check knows the browser's names.
            'no-undef': 'off',
            'curly': 'error',
            'eqeqeq': 'error',
            'no-nested-ternary': 'error',
            'no-var': 'error',
            'prefer-const': 'error',

            // The user's text must never be read as markup.
            'no-restricted-properties': [
                'error',
                { property: 'innerHTML' },
                { property: 'outerHTML' },
                { property: 'insertAdjacentHTML' },
            ],
        },
    },
];
