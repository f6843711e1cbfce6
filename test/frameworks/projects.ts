/** Stands in for the apps' database. */
export async function fetchProject(id: string): Promise<{ name: string }> {
  await new Promise((resolve) => setTimeout(resolve, 100));
  return { name: id === '42' ? 'Apollo' : `Project ${id}` };
}
