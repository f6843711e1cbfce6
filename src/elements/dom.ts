import { canResolveLinks, UNKNOWN_ORIGIN } from '../core/address/address.js';
import { isObject } from '../core/guards.js';

// These go by shape, since `instanceof` fails for the nodes of another frame.

export const isNode = (value: unknown): value is Node => isObject(value) && 'nodeType' in value;

export const isElement = (value: unknown): value is HTMLElement =>
  isNode(value) && 'matches' in value;

export const isLink = (value: unknown): value is HTMLAnchorElement =>
  isElement(value) && value.matches('a[href]');

/** The document or shadow root that a connected node is in. */
export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The window of the document that a node is in now. It may have moved since it was made. */
export const windowOf = (node: Node): Window & typeof globalThis =>
  (node.ownerDocument ?? (node as Document)).defaultView ?? window;

/** `true` gives an empty attribute; `false`, `null` and `undefined` give none. */
export function setAttribute(element: Element, name: string, value?: unknown): void {
  if (value == null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? '' : String(value));
}

/** Gives each document one owner of some page-wide state, made on first use. */
export function perDocument<Owner>(create: (document: Document) => Owner): (node: Node) => Owner {
  const owners = new WeakMap<Document, Owner>();
  return (node) => {
    const document = node.ownerDocument ?? (node as Document);
    const owner = owners.get(document) ?? create(document);
    owners.set(document, owner);
    return owner;
  };
}

/** For a `MutationObserver` that hears of every node and text. */
export const CONTENT_CHANGES = { subtree: true, childList: true, characterData: true };

export const classNames = (...names: unknown[]): string => names.filter(Boolean).join(' ');

/** A document's address and that of its `<base>`. A frame without an address has its parent's. */
export function locationOf(document: Document): { here: string; baseURI?: string } {
  const [address, baseURI] = [document.URL, document.baseURI].map((href) =>
    canResolveLinks(href) ? href : undefined,
  );
  return { here: address ?? baseURI ?? UNKNOWN_ORIGIN, baseURI };
}

/** Text as a value of CSS, for `content`. */
export const cssText = (text: string): string =>
  `"${text.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
