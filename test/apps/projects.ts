export interface Project {
  name: string;
}

/** Each with how long its answer takes, so that a later request is answered first. */
const PROJECTS: Record<string, [name: string, milliseconds: number]> = {
  42: ['Apollo', 200],
  7: ['Gemini', 10],
};

/** Gives nothing for an unknown id, and fails for `broken`. */
export async function fetchProject(id: unknown): Promise<Project | undefined> {
  const [name, milliseconds] = PROJECTS[String(id)] ?? [];
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  if (id === 'broken') throw new Error('The database is away.');
  return name ? { name } : undefined;
}

/** It shows only Gemini, wherever its functions are run. */
export const siblings = async () => [
  { label: 'Payroll', href: '/payroll', if: () => false },
  { label: async () => 'Gemini', href: () => '/projects/7' },
];

/** For each app's page `/custom`. */
export const ITEMS = [
  {
    label: 'Projects',
    href: '/projects',
    icon: '📁',
    menu: siblings,
  },
  { label: 'Here' },
];

/** For the hook on that page. */
export const OPTIONS = { labels: { '/custom': async () => 'Mine' } };
