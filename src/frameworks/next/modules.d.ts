// The little that `bc-trail/next` uses of Next, so that building the package does not need it.

declare module 'next/link.js' {
  export default function Link(props: { href: string }): import('react').ReactNode;
}

declare module 'next/navigation.js' {
  export function usePathname(): string | null;
  export function useParams(): Record<string, string | string[] | undefined> | null;
  export function useSelectedLayoutSegments(): string[] | null;
}
