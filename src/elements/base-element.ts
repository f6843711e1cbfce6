import { adoptStyles, LitElement, notEqual } from 'lit';

/**
 * The overrides of Lit that a trail needs, each with its reason. A trail has two kinds of update:
 * one that reads its sources again, which `requestUpdate` asks for, and `redraw`, which only draws.
 */
export abstract class BaseElement extends LitElement {
  /** @internal Manual slots show each crumb in its place without touching it, whatever a subclass asks for. */
  protected readonly root = this.attachShadow({
    ...(this.constructor as typeof LitElement).shadowRootOptions,
    slotAssignment: 'manual',
  });

  #mustRead = true;
  /** The document's address at the last reading. */
  #address?: string;
  /** An element that is upgraded is in its place already, and is told of its attributes. */
  #knowsAttributes = this.isConnected;

  /** @internal Whether it is one of the trail's own reactive properties. */
  protected isOwnProperty(_name: string): boolean {
    return false;
  }

  /** @internal Whether this update must read the sources. */
  protected beginReading(): boolean {
    const mustRead = this.#mustRead;
    this.#mustRead = false;
    if (mustRead) this.#address = this.isConnected ? this.ownerDocument.URL : undefined;
    return mustRead;
  }

  /** @internal Draws now, for a new fit or an opened menu: both must show in the frame that they arise in. */
  protected redraw(): void {
    super.requestUpdate();
    this.performUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    const [name, old, options] = change;
    const isChange = !name || (options?.hasChanged ?? notEqual)(Reflect.get(this, name), old);
    // Lit's constructor calls this before the fields exist.
    if (isChange && #mustRead in this) this.#mustRead = true;
    super.requestUpdate(...change);
  }

  /** @internal Lit ignores a request that a label's function makes during the update. */
  protected override performUpdate(): void {
    super.performUpdate();
    if (this.#isStale) this.requestUpdate();
  }

  /** @internal Lit's waits for one update. Each wait here also lets mutation observers ask for another. */
  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.#isStale) this.requestUpdate();
    do await super.getUpdateComplete();
    while (this.isUpdatePending);
    return true;
  }

  /**
   * @internal Hides from Lit the properties that were set before the upgrade. It would hold them
   * back until the first update, and then overwrite newer values. The constructor sets them at once.
   */
  override hasOwnProperty(name: string): boolean {
    return Object.hasOwn(this, name) && !this.isOwnProperty(name);
  }

  /** @internal The root is there from the constructor on, and only lacks a subclass's styles. */
  protected override createRenderRoot(): ShadowRoot {
    adoptStyles(this.root, (this.constructor as typeof LitElement).elementStyles);
    return this.root;
  }

  /** @internal A trail depends on its place in the page. */
  override connectedCallback(): void {
    super.connectedCallback();
    // Chromium's XML parser tells a new element nothing of the attributes that it is made with.
    if (!this.#knowsAttributes && this.ownerDocument.contentType !== 'text/html')
      for (const { name, value } of this.attributes)
        this.attributeChangedCallback(name, null, value);
    this.#knowsAttributes = true;
    this.requestUpdate();
  }

  /** @internal The update lets go of the page, unless the trail was merely moved and is back. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  /** Not every browser announces a new address. */
  get #isStale(): boolean {
    return this.#mustRead || (!!this.#address && this.#address !== this.ownerDocument.URL);
  }
}
