import type { PropertyDeclarations, PropertyValues } from 'lit';
import {
  CrumbStack,
  type AddArguments,
  type CrumbHandle,
  type CrumbSelector,
} from '../core/crumb/stack.js';
import type { Crumb, CrumbInit, CrumbList } from '../core/crumb/types.js';
import { mistake, wrongValue } from '../core/errors/errors.js';
import { isFunction, isString } from '../core/guards.js';
import { ChildrenController } from './controllers/children.js';
import { CrumbAttributesController } from './controllers/crumb-attributes.js';
import { CrumbsController } from './controllers/crumbs.js';
import { FeaturesController } from './controllers/features.js';
import { FocusController } from './controllers/focus.js';
import { LandmarkController } from './controllers/landmark.js';
import { MenusController } from './controllers/menus.js';
import { OverflowController } from './controllers/overflow.js';
import { WrappedController } from './controllers/wrapped.js';
import { isDeclarative } from './directives.js';
import { reportError } from './events.js';
import { listenForClicks } from './navigation.js';
import { OptionsElement } from './options-element.js';
import { parseItems } from './parse-items.js';
import { upgradeProperties } from './properties.js';
import { trailTemplate } from './template.js';
import { View } from './view.js';

/**
 * A breadcrumb trail. It shows its `<bc-crumb>` children, then the crumbs of its sitemap or `auto`,
 * then those of its stack. With none of these, it wraps a breadcrumb that the page has written.
 *
 * @tag bc-trail
 * @slot - The `<bc-crumb>` children, or the page's own breadcrumb.
 * @slot separator - An element that is copied between the crumbs.
 * @slot pretext - Content before the trail.
 * @slot posttext - Content after the trail.
 * @slot overflow-icon - What the button for hidden crumbs shows in place of its three dots.
 * @fires {CustomEvent<NavigateDetail>} bc-navigate - A plain click or Enter on a link inside `base` that the trail made. Cancel it to route yourself. Detail: `{ crumb, url, path }`.
 * @fires {CustomEvent<ChangeDetail>} bc-change - The crumbs have changed. It fires once for all the changes of one update. Detail: `{ crumbs }`.
 * @fires {CustomEvent<ErrorDetail>} bc-error - Bad input, or a function that failed. It is logged unless you cancel it. Detail: `{ error }`.
 * @cssstate empty - The trail has nothing to show, and waits for nothing.
 * @cssstate wrapped - The trail wraps the page's own breadcrumb.
 * @cssstate row - It shows its own row in place of that breadcrumb.
 * @csspart nav - The box around the trail's row.
 * @csspart list - The list.
 * @csspart item - A crumb, or the button, with its separator.
 * @csspart link - A link that the trail made.
 * @csspart text - A crumb without such a link.
 * @csspart current - The current crumb's link or text.
 * @csspart pending - The link or text of a crumb whose label is on its way.
 * @csspart external - The link or text of a crumb on another origin.
 * @csspart disabled - The text of a disabled crumb.
 * @csspart home - The link or text of the crumb that shows the house.
 * @csspart icon - The box around a crumb's icon.
 * @csspart separator - A separator.
 * @csspart pretext - The text before the trail.
 * @csspart posttext - The text after the trail.
 * @csspart overflow-button - The button for hidden crumbs.
 * @csspart overflow-menu - The list of hidden crumbs.
 * @csspart menu-button - The button for a crumb's own menu.
 * @csspart menu - That menu.
 * @csspart menu-item - A link or text in that menu.
 * @csspart selected - The item of that menu that leads where its crumb does.
 * @csspart menu-status - What that menu says while it loads, if it fails, or if it is empty.
 * @cssprop [--bc-link-color=inherit] - The colour of links and the button.
 * @cssprop [--bc-current-color=inherit] - The colour of the current crumb.
 * @cssprop [--bc-current-weight=600] - The font weight of the current crumb.
 * @cssprop [--bc-menu-color=CanvasText] - The colour of the menu's text and links.
 * @cssprop [--bc-menu-background=Canvas] - The colour of the menu.
 * @cssprop [--bc-separator='›'] - The default separator, as CSS `content`.
 * @cssprop [--bc-separator-color] - The colour of separators. Default: the text's, fainter.
 * @cssprop [--bc-separator-width=1em] - The least width of a separator.
 * @cssprop [--bc-home-icon] - The picture for `home-icon`, as `url()`. Its shape shows, in the text's colour.
 * @cssprop [--bc-padding=0.25em] - The space on each side of a label.
 */
export class BcTrail extends OptionsElement {
  /** @internal */
  static override properties: PropertyDeclarations = { items: {}, stack: { attribute: false } };

  static {
    // A listener of bc-change may well change the trail again.
    this.disableWarning?.('change-in-update');
  }

  readonly #view = new View(this, this.root, () => this.redraw());
  readonly #children = new ChildrenController(this);
  readonly #features = new FeaturesController(this.#view);
  readonly #crumbs = new CrumbsController(this.#view, this.#children, this.#features);
  readonly #menus = new MenusController(this.#view);
  readonly #landmark = new LandmarkController(this.#view, this.#children);
  readonly #attributes = new CrumbAttributesController(this.#view, this.#children);
  readonly #focus = new FocusController(this.#view);
  readonly #overflow = new OverflowController(this.#view, this.#features, this.#menus, () => {
    this.#landmark.hostResized();
    return this.#children.hasDisplayChanged();
  });

  readonly #wrapped = new WrappedController(this.#view, this.#overflow);

  #stack = new CrumbStack();

  constructor() {
    super();
    if (isDeclarative(this.root))
      reportError(
        this,
        mistake(
          '<bc-trail> has a declarative shadow root, in which it can show only the text of its crumbs. Take the <template shadowrootmode> out.',
        ),
      );
    listenForClicks(this.#view);
    upgradeProperties(this, (name) => this.isOwnProperty(name));
    // Lit would wait for the first connection, and `updateComplete` with it.
    this.enableUpdating(true);
  }

  /** The crumbs added from code. Give several trails one stack to drive them all. */
  get stack(): CrumbStack {
    return this.#stack;
  }

  set stack(stack: CrumbStack) {
    // By shape, so that a stack from a second copy of the library works too.
    if (stack != null && !isFunction(stack.subscribe))
      throw wrongValue('<bc-trail>', 'stack', stack, 'a CrumbStack');
    this.#stack = stack ?? new CrumbStack();
  }

  /**
   * The stack's crumbs; setting it is the same as calling `set`. As an attribute, a JSON array.
   * @attr items
   */
  get items(): readonly CrumbInit[] {
    return [...this.stack];
  }

  set items(inits: CrumbList | string | undefined) {
    // Frameworks hand an attribute's text to the property of its name.
    this.set(isString(inits) ? parseItems(inits, this) : (inits ?? []));
  }

  /** The resolved crumbs of all sources, root first. Await `updateComplete` first; they only change while the trail is in a document. */
  get crumbs(): readonly Crumb[] {
    return this.#crumbs.crumbs;
  }

  /** The crumb before the current one, for a back link. With none current, the last crumb. */
  get parent(): Crumb | undefined {
    const index = this.crumbs.findIndex(({ current }) => current);
    return index < 0 ? this.crumbs.at(-1) : this.crumbs[index - 1];
  }

  /** Appends a crumb: `add(label, href?, options?)` or `add(init)`. Gives its handle. */
  add(...crumb: AddArguments): CrumbHandle {
    return this.stack.add(...crumb);
  }

  /** Removes added crumbs by handle, key, label or predicate. Gives whether there were any. */
  delete(selector: CrumbSelector): boolean {
    return this.stack.delete(selector);
  }

  /** Removes the last added crumb and gives it. */
  pop(): CrumbInit | undefined {
    return this.stack.pop();
  }

  /** Removes all added crumbs. */
  clear(): void {
    this.stack.clear();
  }

  /** Replaces all added crumbs. */
  set(inits: CrumbList): void {
    this.stack.set(inits);
  }

  /** Reads the address again, runs every function and `load` again, and retries a failed `src`. */
  refresh(): void {
    this.#children.forgetAll();
    for (const feature of this.#features.all) feature.hostRefreshed?.();
    this.requestUpdate();
  }

  /** Resolves when the trail shows every change so far. It does not wait for pending labels. */
  override get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  /** @internal One update, in its order. The features' own `hostUpdated` and then the fitting follow it. */
  protected override update(changes: PropertyValues): void {
    this.#features.adoptStyles();
    if (this.beginReading()) this.#crumbs.read();
    this.#focus.hold();

    const { snapshot } = this.#crumbs;
    const layout = this.#overflow.layoutFor(snapshot);
    this.#view.state = {
      snapshot,
      layout,
      showsMarkup: this.#wrapped.showsMarkup(snapshot, layout),
      isMenuOpen: this.#menus.showsHiddenCrumbs,
      isUnfolded: this.#focus.isUnfolded,
    };
    super.update(changes);

    this.#landmark.write();
    this.#attributes.write();
    this.#wrapped.watch();
    this.#overflow.watch();
    this.#focus.restore();
    this.#menus.follow();
  }

  /** @internal After all else, since a listener may look at the title or change the trail again. */
  protected override performUpdate(): void {
    super.performUpdate();
    this.#crumbs.announce();
  }

  /** @internal */
  protected override isOwnProperty(name: string): boolean {
    return BcTrail.elementProperties.has(name);
  }

  /** @internal */
  protected override render(): unknown {
    return trailTemplate(this.#view.state, this.list);
  }
}
