import { ORIGIN, type SourceInit } from '../core/crumb-init.js';
import { mustBe } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { guessCrumbs } from '../sitemap/address.js';
import { extensions } from './extensions.js';
import type { Extras } from './markup.js';
import type { OptionsElement } from './options-element.js';

/** The crumbs that follow from the address: the sitemap's, and with `auto`, guessed ones. */
export const derivedCrumbs = (host: OptionsElement, pass: Pass, extras: Extras): SourceInit[] => {
  const json = host.src || extras.get('application/json');
  if (json && !extensions.readSitemap)
    pass.answers.report(mustBe('bc-trail/json-sitemap', 'imported'));
  const sitemap = host.sitemap ?? (json ? extensions.readSitemap?.(json, pass) : undefined);
  const guessed: SourceInit[] = host.auto ? guessCrumbs(pass) : [];
  return (sitemap?.follow(pass, guessed) ?? guessed).map((init) => ({
    ...init,
    [ORIGIN]: { ...init[ORIGIN], derived: true },
  }));
};
