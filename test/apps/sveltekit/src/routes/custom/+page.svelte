<script lang="ts">
  import { Breadcrumbs } from 'bc-trail/sveltekit';
  import { ITEMS } from '../../../../projects';
</script>

<Breadcrumbs id="custom" items={ITEMS}>
  {#snippet crumb({ label })}<b>{label}</b>{/snippet}
</Breadcrumbs>
