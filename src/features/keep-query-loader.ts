import { parseUrl } from '../core/address/address.js';
import { mistake } from '../core/errors/errors.js';
import { flag } from '../core/options/options.js';
import { reportError } from '../elements/events.js';
import { hasFeature, use } from '../elements/features.js';

// Few pages use `keep-query`, and its links can come a moment late, so the script fetches it on demand.

const FILE = 'bc-trail.keep-query.min.js';
const script = globalThis.document?.currentScript as HTMLScriptElement | null;
let loading: Promise<unknown> | undefined;

use({
  name: 'keep-query-loader',
  options: { keepQuery: flag },
  create: ({ host }) => ({
    gather() {
      if (!host.keepQuery || hasFeature('keep-query')) return;
      loading ??= import(/* @vite-ignore */ String(parseUrl(FILE, script?.src))).catch(() =>
        reportError(host, mistake(`<bc-trail> has keep-query. Put ${FILE} beside the script.`)),
      );
    },
  }),
});
