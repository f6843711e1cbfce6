import { html, render } from 'lit/html.js';
import { breadcrumbList, scriptText } from '../core/breadcrumb-list.js';
import type { Resolved } from '../core/resolve.js';
import type { OptionsElement } from './options-element.js';

const trails = new Map<OptionsElement, readonly Resolved[]>();

/** JSON-LD that is a `BreadcrumbList` itself, not one that holds such a list among other data. */
const STANDALONE_LIST = /^\s*\{[^{]*"BreadcrumbList"/;

/** Keeps the head's lists in step with a trail. Without `trail`, the host no longer wants one. */
export const syncJsonLd = (host: OptionsElement, trail?: readonly Resolved[]): void => {
  if (trail) trails.set(host, trail);
  else if (!trails.delete(host)) return;

  const texts = new Set<string>();
  for (const one of new Map(
    [...trails].map(([{ stack }, resolved]) => [stack, resolved]),
  ).values()) {
    const list = breadcrumbList(one);
    if (list) texts.add(scriptText(list));
  }
  for (const script of document.querySelectorAll<HTMLScriptElement>(
    '[type="application/ld+json"]',
  )) {
    const isOwn = script.hasAttribute('data-bc-trail');
    // A trail takes over a server's copy, but one that is leaving must spare the next page's.
    if (isOwn ? !texts.delete(script.text) : trail && STANDALONE_LIST.test(script.text))
      script.remove();
  }
  for (const text of texts) {
    // A script from a template is inert for good, so Trusted Types lets it have text.
    const { parentNode } = render(
      // eslint-disable-next-line lit/no-invalid-html -- An end tag would end an inline bundle too.
      html`<script type="application/ld+json" data-bc-trail>`,
      new DocumentFragment(),
    );
    (parentNode.lastChild as Element).append(text);
    document.head.append(parentNode.lastChild as Element);
  }
};
