<script lang="ts">
  import 'bc-trail/svelte';
  import { renderTrail } from 'bc-trail/server';
  import { page } from '$app/state';

  const href = page.url.pathname.replace('by-hand', 'projects');
</script>

{@html renderTrail([{ label: 'Projects', href }, { label: 'Saw' }], { id: 'own' })}

<bc-trail items={[{ label: 'A' }]} max-items="3" overflow="parent" hide-current class="a" onbc-navigate={({ detail }) => detail.path.length}>
  <bc-crumb href="/" current>Home</bc-crumb>
</bc-trail>
