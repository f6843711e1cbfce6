<script lang="ts">
  import { Breadcrumbs } from 'bc-trail/sveltekit';
</script>

<Breadcrumbs id="component" />
