/** Each value with its number, the most frequent first. */
export function tally<T>(values: readonly T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export const mostCommon = <T>(values: readonly T[]): T | undefined => tally(values)[0]?.[0];
