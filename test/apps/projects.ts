export interface Project {
  name: string;
}

/** Each with how long its answer takes, so that a later request is answered first. */
const PROJECTS: Record<string, [name: string, milliseconds: number]> = {
  42: ['Apollo', 200],
  7: ['Gemini', 10],
};

/** Gives nothing for an unknown id. */
export async function fetchProject(id: unknown): Promise<Project | undefined> {
  const [name, milliseconds] = PROJECTS[String(id)] ?? [];
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  return name ? { name } : undefined;
}
