<script lang="ts">
  import Trail from './Trail.svelte';

  const { children } = $props();
</script>

<Trail />
<main><a href="/tools/saw">Saw</a> <a id="filter" href="/projects?status=open">Open projects</a> <a id="all" href="/projects">All projects</a> <a id="item" href="/projects/42">A project</a> <a id="tab" href="/projects/42/settings/members">Members</a>{@render children()}</main>
