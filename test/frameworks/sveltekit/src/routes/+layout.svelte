<script lang="ts">
  import Trail from './Trail.svelte';

  const { children } = $props();
</script>

<Trail />
<main><a href="/tools/saw">Saw</a>{@render children()}</main>
