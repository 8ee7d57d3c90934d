// Gathers what the generator reads. The pages keep their places, so a link works both here and on the site.
import { rmSync } from 'node:fs';
import { entryPoints, manual, root } from '../../../suites/checks/src/workspace.ts';
import { writeApiReference } from './api-reference.js';
import { copyPages } from './pages.js';

rmSync('.site', { recursive: true, force: true });
copyPages(root, manual, '.site/pages');
await writeApiReference(entryPoints, '.site/entries', '.site/pages/api');
