import {
  createElement,
  useEffect,
  useRef,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';

/** A router's link component. It gets the address as both `href` and `to`. */
export type LinkComponent = (props: never) => ReactNode | Promise<ReactNode>;

interface HiddenLinkProps {
  readonly link: LinkComponent;
  readonly to: string;
  readonly onRendered: (anchor: HTMLAnchorElement | null | undefined) => void;
}

/** A router's link is all that `Breadcrumbs` knows of the router, so this is how it asks it things. */
export function HiddenLink({ link, to, onRendered }: HiddenLinkProps): ReactElement {
  const box = useRef<HTMLElement>(null);
  const isDone = useRef(false);
  useEffect(() => {
    // Effects run twice in development, and a link must be followed once.
    if (!isDone.current) onRendered(box.current?.querySelector('a'));
    isDone.current = true;
  });
  return createElement(
    'span',
    { hidden: true, ref: box },
    createElement(link as ElementType, { href: to, to }),
  );
}
