<script lang="ts">
  import 'bc-trail/svelte';
  import { renderTrail } from 'bc-trail/server';
  import { page } from '$app/state';
</script>

{@html renderTrail([], { auto: true, url: page.url, structuredData: true })}
