import { checkFunction, checkNames, checkObject, mistake } from '../errors/errors.js';
import { keysOf } from '../guards.js';
import { changeSettings, site, type Navigate, type Settings } from './settings.js';
import { OPTION_NAMES, setOption, type TrailOptions } from './table.js';

/** Each call adds to the earlier ones; `null` resets a setting. */
export interface LiteConfiguration {
  /** Used wherever a trail does not set the option itself. */
  defaults?: TrailOptions | null;
  /** Gets each plain click on a crumb's link inside `base` that nothing else has taken. */
  navigate?: Navigate | null;
}

export const CONFIGURE = 'The call to configure()';
export const LITE_SETTINGS = ['defaults', 'navigate'];

/** Checks the settings that need no feature. Gives the site's defaults, with the new ones. */
export function checkedSettings({
  defaults: added = {},
  navigate,
}: LiteConfiguration): Pick<Settings, 'defaults'> {
  checkFunction(navigate, CONFIGURE, 'navigate');
  if (!added) return { defaults: {} };
  checkNames(added, OPTION_NAMES, CONFIGURE, 'default');
  const defaults = { ...site.settings.defaults };
  for (const name of keysOf(added)) setOption(defaults, name, added[name], CONFIGURE);
  return { defaults };
}

/** Sets site-wide defaults and the router. Trails on the page follow at once. */
export function configureLite(configuration: LiteConfiguration): void {
  checkObject(configuration, CONFIGURE, 'settings');
  for (const name of ['messages', 'translate', 'scope', 'guess'])
    if (name in configuration)
      throw mistake(
        `${CONFIGURE} has ${name}, which lite lacks. Import configure from 'bc-trail'.`,
      );
  checkNames(configuration, LITE_SETTINGS, CONFIGURE, 'setting');
  changeSettings({ ...configuration, ...checkedSettings(configuration) });
}
