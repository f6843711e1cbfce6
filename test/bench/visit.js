const PHONE = { width: 412, height: 800, isMobile: true, hasTouch: true };
const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
const CPU_SLOWDOWN = 4;

/** Runs in the page: the milliseconds from its arrival to the frame that shows the trail, and the layout shift. */
function watch() {
  let shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) shift += value;
  }).observe({ type: 'layout-shift', buffered: true });

  const isDrawn = (element) =>
    !element.localName.includes('-') ||
    (element.matches(':defined') && element.shadowRoot?.childElementCount !== 0);
  globalThis.visit = new Promise((resolve) => {
    function look() {
      const trail = document.querySelector('main > *');
      if (!trail || ![trail, ...trail.querySelectorAll('*')].every(isDrawn))
        return requestAnimationFrame(look);
      // A message arrives once this frame is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        const time =
          performance.now() - performance.getEntriesByType('navigation')[0].responseStart;
        setTimeout(() => resolve({ time, shift }), 500);
      };
      return port2.postMessage(0);
    }
    requestAnimationFrame(look);
  });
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
