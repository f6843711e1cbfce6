<script lang="ts">
  import 'bc-trail/svelte';
  import 'bc-trail/keep-query';
  import { renderTrail } from 'bc-trail/server';
  import { base } from '$app/paths';
  import { page } from '$app/state';

  // A load function names its id: return { labels: { [`/projects/${id}`]: project.name } }
  const labels = $derived({ '/projects/:id/settings': { href: null }, ...page.data.labels });
  const options = { auto: true, keepQuery: true, structuredData: true };
</script>

{@html renderTrail([], { ...options, url: page.url, base, labels })}
