import { use } from '../elements/features.js';

// Chromium's XML parser tells a custom element nothing of the attributes that it is made with.

use({
  name: 'xhtml',
  create: ({ host }) => ({
    hostConnected() {
      if (host.hasUpdated || host.ownerDocument.contentType === 'text/html') return;
      for (const { name, value } of host.attributes)
        host.attributeChangedCallback(name, null, value);
    },
  }),
});
