import { join } from 'node:path';
import { build } from 'vite';

/** The code of an application in `folder` that is only `source`, as Vite builds it by default. */
export async function bundle(source, folder, plugins = []) {
  const entry = join(folder, 'entry.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      ...plugins,
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, output: { codeSplitting: false } },
    },
  });
  return output[0].code;
}
