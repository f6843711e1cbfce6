import { defineSitemap, type CrumbInit } from 'bc-trail';

interface Issue {
  id: number;
  title: string;
}
interface Category {
  name: string;
  url: string;
  parent?: Category;
}
declare const fetchIssue: (id: string | undefined, signal: AbortSignal) => Promise<Issue>;
declare const saws: Category;

const sitemap = defineSitemap({
  root: { label: 'Home', href: '/' },
  issues: { path: '/issues', label: ({ t }) => t('issues'), match: 'exact' },
  issue: {
    path: '/issues/:id',
    load: ({ params, signal }) => fetchIssue(params.id, signal),
    crumb: (issue: Issue) => ({
      label: issue.title,
      href: `/issues/${issue.id}`,
      parent: 'issues',
    }),
  },
  category: (c: Category) => ({
    label: c.name,
    href: c.url,
    parent: c.parent ? ['category', c.parent] : 'issues',
  }),
  pair: (a: string, b: number) => [{ label: a, parent: saws }, { label: b }],
  found: { label: 'Found', parent: ({ url }) => (url.search ? ['pair', url.search, 1] : 'issues') },
});

document.createElement('bc-trail').sitemap = sitemap;
export const trails: Promise<CrumbInit[]>[] = [
  sitemap.trail('issues'),
  sitemap.trail('issue', { id: 1, title: 'A' }),
  sitemap.trail('category', saws),
  sitemap.trail('pair', 'a', 1),
  sitemap.trail(saws),
  sitemap.extend(defineSitemap({ page: (n: number) => ({ label: n }) })).trail('page', 1),
  sitemap.withContext({ locale: 'de' }).trail('root'),
  sitemap
    .extend({ user: (name: string) => ({ label: name, parent: 'issues' }) })
    .trail('user', 'a'),
];

// @ts-expect-error -- an unknown key
sitemap.trail('isues');
// @ts-expect-error -- a missing argument
sitemap.trail('category');
// @ts-expect-error -- a wrong argument
sitemap.trail('pair', 'a', 'b');
// @ts-expect-error -- an argument too many
sitemap.trail('issues', 1);
// @ts-expect-error -- an unknown parent
defineSitemap({ a: { label: 'A', parent: 'b' } });
// @ts-expect-error -- an unknown parent from a function
defineSitemap({ a: (name: string) => ({ label: name, parent: 'b' }) });
// @ts-expect-error -- a parent's wrong argument
defineSitemap({ a: (n: number) => ({ label: n }), b: { label: 'B', parent: ['a', 'one'] } });
// @ts-expect-error -- the later definition's arguments count
sitemap.extend({ category: { label: 'All' } }).trail('category', saws);
