// The least that any such command must do: read and parse each page in a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

// The project's own copy, whichever the peers bring along.
const { parseDocument } = createRequire(new URL('../../package.json', import.meta.url))(
  'htmlparser2',
);
const folder = process.argv[2];

for (const name of readdirSync(folder, { recursive: true }))
  if (name.endsWith('.html')) parseDocument(readFileSync(join(folder, name), 'utf8'));
