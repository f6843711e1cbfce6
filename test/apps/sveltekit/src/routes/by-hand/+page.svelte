<script lang="ts">
  import 'bc-trail/svelte';
  import { renderTrail } from 'bc-trail/server';
  import { page } from '$app/state';

  const href = page.url.pathname.replace('by-hand', 'projects');
</script>

{@html renderTrail([{ label: 'Projects', href }, { label: 'Saw' }], { id: 'own' })}
