import { isString } from '../../core/guards.js';
import type { Folder } from '../folder.js';
import type { Report } from '../report.js';
import { inThreads } from '../threads/in-threads.js';
import type { Saving } from './save-page.js';

/** Reports each page that changes, and each that is skipped. */
export async function savePages(
  folder: Folder,
  savings: readonly (Saving | undefined)[],
  report: Report,
): Promise<void> {
  const inputs = savings.filter((saving) => !!saving);
  const outcomes = await inThreads(folder, { job: 'save', inputs, shared: report.isCheck }, report);
  for (const [i, { path }] of inputs.entries()) {
    if (isString(outcomes[i])) report.fail(path, outcomes[i]);
    else if (outcomes[i]) report.changed(path);
  }
}
