const PHONE = { width: 412, height: 800, isMobile: true, hasTouch: true };
const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
const CPU_SLOWDOWN = 4;

/** Runs in the page: the milliseconds from its arrival to a link and to the finished trail, and the layout shift. */
function watch() {
  let shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) shift += value;
  }).observe({ type: 'layout-shift', buffered: true });

  const isDrawn = (element) =>
    !element.localName.includes('-') ||
    (element.matches(':defined') && element.shadowRoot?.childElementCount !== 0);
  const hasLink = (root) =>
    [...root.querySelectorAll('*')].some(
      (one) =>
        (one.matches('a[href], [role=link]') &&
          one.checkVisibility({ visibilityProperty: true })) ||
        (one.shadowRoot && hasLink(one.shadowRoot)),
    );

  async function timeOfPaint(isReady) {
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector('main > *') || !isReady(document.querySelector('main')));
    // A message arrives once this frame is painted.
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(0);
    await new Promise((resolve) => (port1.onmessage = resolve));
    return performance.now() - performance.getEntriesByType('navigation')[0].responseStart;
  }

  globalThis.visit = Promise.all([
    timeOfPaint(hasLink),
    timeOfPaint((main) =>
      [...main.querySelectorAll(':scope > :first-child, :scope > :first-child *')].every(isDrawn),
    ),
  ]).then(
    ([link, time]) =>
      new Promise((resolve) => setTimeout(() => resolve({ link, time, shift }), 500)),
  );
}

/** A first visit on a slow phone, with an empty cache. `query` chooses the page. */
export const visitOnPhone = ({ withPage }, contender, query) =>
  withPage(contender, async ({ page, url }) => {
    await page.setViewport(PHONE);
    await page.emulateNetworkConditions(NETWORK);
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.evaluateOnNewDocument(watch);
    await page.goto(url + query);
    return page.evaluate(() => globalThis.visit);
  });
