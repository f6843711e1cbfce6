<script lang="ts">
  import { Breadcrumbs, createBreadcrumbs } from 'bc-trail/sveltekit';
  import { ITEMS, OPTIONS } from '../../../../projects';

  const mine = createBreadcrumbs(OPTIONS);
</script>

<Breadcrumbs id="custom" items={ITEMS}>
  {#snippet crumb({ label })}<b>{label}</b>{/snippet}
</Breadcrumbs>
<p id="mine" data-list={mine.jsonLd}>
  {#each mine.crumbs as { label, href }}{#if href}<a {href}>{label}</a>{:else}<i>{label}</i>{/if}{/each}
</p>
