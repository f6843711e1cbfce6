import { isAlike } from '../../core/alike.js';
import type { Menu } from '../../core/crumb/look.js';
import type { CrumbContext } from '../../core/crumb/types.js';
import type { ErrorHandler } from '../../core/errors/errors.js';
import { isFunction, isObject } from '../../core/guards.js';
import { site } from '../../core/options/settings.js';
import type { Heading } from '../../core/resolve/guess.js';
import { asksForPageLoad, isPlainClick } from '../../elements/clicks.js';
import type { BcCrumb } from '../../elements/crumb.js';
import { isLink, setAttribute } from '../../elements/dom.js';
import { reportError } from '../../elements/events.js';
import type { FeatureId } from '../../elements/feature-table.js';
import type { BcTrail } from '../../elements/trail.js';
import type { BrowserTools } from './browser-tools.js';
import type { TrailMarkup } from './markup.js';
import { prefixOf, type Route } from './route.js';

/** What a component has rendered last. */
export interface Rendered {
  readonly markup: TrailMarkup;
  readonly router?: Pick<Route, 'root' | 'navigate'>;
  readonly src?: string;
  readonly context?: object;
  readonly upgrade: boolean;
}

const hasMenu = (rendered: Rendered | undefined): boolean =>
  !!rendered?.markup.crumbs.some(({ menu }) => menu);

/** A component's element. A hook has none, and so its app does not get the code below. */
export interface View {
  readonly element: HTMLElement;
  readonly link: (onChange: () => void) => ElementLink;
}

export const viewOf = (element: HTMLElement): View => ({
  element,
  link: (onChange) => new ElementLink(element, onChange),
});

/** Ties a model to its `<bc-trail>` in a browser: it loads the element, and follows the page. */
export class ElementLink {
  readonly element: HTMLElement;
  readonly #onChange: () => void;
  #isLoading = false;
  #tools?: BrowserTools;
  #heading?: InstanceType<BrowserTools['HeadingReader']>;
  #leavePage?: () => void;
  #rendered?: Rendered;
  #context?: object;
  #hasEnded = false;

  constructor(element: HTMLElement, onChange: () => void) {
    this.element = element;
    this.#onChange = onChange;
    element.addEventListener('click', this);
  }

  get locale(): string | undefined {
    const { element } = this;
    return (
      this.#tools?.pageWatcherOf(element).localeOf(element) ??
      element.closest<HTMLElement>('[lang]')?.lang
    );
  }

  readHeading(selector: string | undefined, report: ErrorHandler): Heading | undefined {
    return this.#heading?.read(selector, report);
  }

  /** Gives each `<bc-crumb>` what is no attribute to a framework, and the element the features that it needs. */
  update(rendered: Rendered): void {
    this.#rendered = rendered;
    const children = this.element.querySelectorAll<BcCrumb>(':scope > bc-crumb');
    rendered.markup.crumbs.forEach(({ crumb: { key, data }, menu }, index) => {
      const child = children[index];
      if (!child) return;
      if (child.getAttribute('key') !== (key ?? null)) setAttribute(child, 'key', key);
      if (child.crumbData !== data) (this.element as Partial<BcTrail>).requestUpdate?.();
      child.crumbData = data;
      // A function is new at each render, so the crumb gets one that calls the latest.
      if (!isAlike(menu, child.menu))
        child.menu = isFunction(menu) ? (context) => this.#callMenu(index, context) : menu;
    });
    // The element runs the functions of menus and their items.
    const context = hasMenu(rendered) && isObject(rendered.context) ? rendered.context : undefined;
    if (context !== this.#context) Object.assign(this.element, { context });
    this.#context = context;
    if (!rendered.upgrade) return;
    // If the element cannot be loaded, the links still work.
    if (!this.#isLoading)
      import('./browser-tools.js').then(
        ({ browserTools }) => this.#take(browserTools),
        (error) => reportError(this.element, error),
      );
    this.#isLoading = true;
    this.#loadFeatures();
  }

  /** The links that the element makes, for a remembered trail, are out of the router's sight. */
  handleEvent(event: MouseEvent): void {
    const { root = '/', navigate } = this.#rendered?.router ?? {};
    const link = event.composedPath().find(isLink);
    const isMade = link && this.element.shadowRoot?.contains(link) && !site.settings.navigate;
    if (
      !navigate ||
      !isMade ||
      event.defaultPrevented ||
      !isPlainClick(event, link) ||
      asksForPageLoad(link)
    )
      return;
    const start = prefixOf(new URL(`${prefixOf(root)}/`, this.element.ownerDocument.URL).href);
    const rest = link.href.slice(start.length);
    if (!link.href.startsWith(start) || !/^([/?#]|$)/.test(rest)) return;
    event.preventDefault();
    navigate(rest.replace(/^\/*/, '/'));
  }

  end(): void {
    this.#hasEnded = true;
    this.element.removeEventListener('click', this);
    this.#leavePage?.();
    this.#heading?.stop();
  }

  #callMenu(
    index: number,
    context: CrumbContext,
  ): ReturnType<Extract<Menu, (context: never) => unknown>> {
    const menu = this.#rendered?.markup.crumbs[index]?.menu ?? [];
    return typeof menu === 'function' ? menu(context) : menu;
  }

  #take(tools: BrowserTools): void {
    if (this.#hasEnded) return;
    this.#tools = tools;
    this.#heading = new tools.HeadingReader(this.element, this.#onChange);
    this.#leavePage = tools.pageWatcherOf(this.element).subscribe(this.#onChange);
    this.#loadFeatures();
    this.#onChange();
  }

  #loadFeatures(): void {
    const more: FeatureId[] = [];
    if (this.#rendered?.src) more.push('json-sitemap');
    if (hasMenu(this.#rendered)) more.push('crumb-menus');
    this.#tools
      ?.loadElement(this.element, ...more)
      .catch((error) => reportError(this.element, error));
  }
}
