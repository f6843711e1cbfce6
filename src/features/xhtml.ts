import { use } from '../elements/features.js';

// Chromium's XML parser tells a custom element nothing of the attributes that it is made with.

use({
  name: 'xhtml',
  create({ host }) {
    // A trail that is upgraded is in its place already, and hears of them.
    let hasHeard = host.isConnected;
    return {
      hostConnected() {
        if (hasHeard || host.ownerDocument.contentType === 'text/html') return;
        hasHeard = true;
        for (const { name, value } of host.attributes)
          host.attributeChangedCallback(name, null, value);
      },
    };
  },
});
