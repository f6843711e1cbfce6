/** A heading's anchor as GitHub spells it, so that one link works on the site and in the repository. */
export const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d\s_-]/gu, '')
    .trim()
    .replace(/\s/g, '-');
