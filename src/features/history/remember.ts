import { filterAddress } from '../../core/address/secrets.js';
import type { CrumbInit, GivenCrumb, ResolvedCrumb } from '../../core/crumb/types.js';
import { IN_BROWSER } from '../../core/guards.js';
import { notifyTrails } from '../../core/options/settings.js';
import { resolve, type ResolveContext } from '../../core/resolve/resolve.js';
import { isPlainClick } from '../../elements/clicks.js';
import { isElement, isLink } from '../../elements/dom.js';
import { Feature, importedFeatures } from '../../elements/feature.js';
import type { OptionsElement } from '../../elements/options-element.js';
import { navigationOf } from '../../elements/page-watcher.js';
import { NEXT, REMEMBERED_TRAILS, type RememberedTrail } from './remembered-trails.js';
import { forgetAtSignIn, isDirectVisit } from './arrival.js';
import { harmlessAddress, isVisitorsOwn } from './safe-query.js';
import { addressOf, changeList, isSamePage, readList } from './visits.js';

const MAX_STEPS = 20;

/** The steps to store for a trail: its root, and its last crumbs. */
const stepsOf = (trail: readonly ResolvedCrumb[], pageUrl: URL): CrumbInit[] =>
  trail
    .filter(
      ({ crumb, provisional }, i) =>
        crumb.label && !provisional && (i === 0 || i > trail.length - MAX_STEPS),
    )
    .map(({ crumb: { label, key, current, disabled }, url, given, ancestor }) => ({
      label,
      key,
      i18n: given.init.i18n,
      // The page's own address keeps its query, such as the words of a search.
      href:
        current && !ancestor
          ? filterAddress(pageUrl.href, isVisitorsOwn(pageUrl.href))
          : url && harmlessAddress(url.href),
      // Other libraries mark the page's own crumb as disabled, and that must lead back here.
      ...(disabled && (!current || ancestor) && { disabled }),
    }));

/** With its link settled and no order of its own, a crumb of any source keeps its place among the steps. */
const asStep = ({ given, crumb: { href } }: ResolvedCrumb): GivenCrumb => ({
  ...given,
  source: 'stack',
  init: { ...given.init, href, order: undefined },
});

/** The history entry that was looked up last. Without steps, the visitor came no special way. */
let here: RememberedTrail | undefined;
/** What the page's trail shows. */
let shown: CrumbInit[] = [];

function recall(
  host: OptionsElement,
  usual: readonly ResolvedCrumb[],
  context: ResolveContext,
): readonly ResolvedCrumb[] {
  // Other trails, such as a file browser's, have nothing to do with the way the visitor came.
  if ((document.querySelector<OptionsElement>('bc-trail') ?? host).stack !== host.stack)
    return usual;

  const { url } = context.page;
  const steps = stepsHere();
  const last = usual.at(-1);
  let trail: readonly ResolvedCrumb[] = usual;
  if (steps.length && last?.crumb.current) {
    const leadsTo = ({ href }: CrumbInit, target?: URL): boolean =>
      !!target && isSamePage(String(href), target.href);
    // Coming back to a page on the way shortens it.
    const loop = steps.findIndex((step) => leadsTo(step, url));
    const ancestors = steps.slice(0, loop < 0 ? undefined : loop).map((init): GivenCrumb => {
      // A crumb that the usual trail has too keeps its icon, handlers and language.
      const known = usual.find((one) => one !== last && leadsTo(init, one.url));
      return known ? asStep(known) : { init, source: 'stack' };
    });
    trail = resolve({ stack: [...ancestors, asStep(last)] }, context);
  }
  shown = stepsOf(trail, url);
  return trail;
}

/** Also takes over, or forgets, the trail that the last click has stored. */
function stepsHere(): readonly CrumbInit[] {
  const address = addressOf(location.href);
  const entry = navigationOf(window)?.currentEntry?.key ?? '';
  const isStored = (one: RememberedTrail): boolean =>
    one.entry === here?.entry && one.address === here.address;
  // A sign-in, or the app's sign-out, may have emptied the storage.
  if (here?.steps.length && !readList(REMEMBERED_TRAILS).some(isStored))
    here = { ...here, steps: [] };
  const previous = here;
  if (previous?.entry === entry && previous.address === address) return previous.steps;

  let steps: readonly CrumbInit[] = [];
  changeList(REMEMBERED_TRAILS, (stored) => {
    const trailOf = (key: string): RememberedTrail | undefined =>
      stored.find((one) => one.entry === key && isSamePage(one.address, address));
    const own = trailOf(entry);
    const kept = !previous && isDirectVisit() ? undefined : own;
    const samePage = previous && isSamePage(previous.address, address) ? previous : undefined;
    steps = (trailOf(NEXT) ?? kept ?? samePage)?.steps ?? [];
    const others = stored.filter((one) => one !== own && one.entry !== NEXT);
    return steps.length ? [...others, { entry, address, steps }] : others;
  });
  here = { entry, address, steps };
  return steps;
}

function onClick(event: MouseEvent): void {
  const path = event.composedPath();
  const link = path.find(isLink);
  if (!link || !isPlainClick(event, link)) return;
  const address = addressOf(String(link.href));
  const ownAddress = here?.address ?? '';
  const staysHere = isSamePage(address, ownAddress);
  const goesUp =
    here?.steps.length &&
    path.some((node) => isElement(node) && node.localName === 'bc-trail') &&
    shown.some(({ href }) => isSamePage(String(href), address));
  const keepsTrail =
    (goesUp || link.hasAttribute('data-bc-keep-trail')) &&
    shown.length > 0 &&
    ownAddress === addressOf(location.href);

  changeList(REMEMBERED_TRAILS, (stored) => {
    const isReplaced = (one: RememberedTrail): boolean =>
      (one.entry === NEXT || (one.entry === '' && !staysHere)) && isSamePage(one.address, address);
    const others = stored.filter((one) => !isReplaced(one));
    return keepsTrail && !staysHere ? [...others, { entry: NEXT, address, steps: shown }] : others;
  });
}

/** After a marked link, the next page's trail shows the way that the visitor came. */
export class Remember extends Feature {
  static readonly id = 'remember';

  /** Follows the page's clicks. Of several copies on a page, the first one does. */
  static start(): void {
    if (!IN_BROWSER || importedFeatures.has(Remember.id)) return;
    forgetAtSignIn();
    // Now, since a page without a trail must use up a stored one too.
    stepsHere();
    // A prerendered page starts with a copy of the storage from before the click that opens it.
    document.addEventListener('prerenderingchange', () => {
      here = undefined;
      stepsHere();
      notifyTrails();
    });
    // Capturing, to come before routers.
    window.addEventListener('click', onClick, true);
  }

  override revise(
    trail: readonly ResolvedCrumb[],
    context: ResolveContext,
  ): readonly ResolvedCrumb[] {
    return recall(this.host, trail, context);
  }
}
