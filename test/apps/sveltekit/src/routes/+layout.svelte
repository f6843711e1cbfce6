<script lang="ts">
  import { Breadcrumbs } from 'bc-trail/sveltekit';

  let { children } = $props();
</script>

<Breadcrumbs keepQuery structuredData />
<main>{@render children()}</main>
