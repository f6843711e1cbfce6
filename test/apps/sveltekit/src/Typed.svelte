<script lang="ts">
  import 'bc-trail/svelte';
</script>

<bc-trail items={[{ label: 'A' }]} max-items="3" overflow="parent" hide-current class="a" onbc-navigate={({ detail }) => detail.path.length}>
  <bc-crumb href="/" current>Home</bc-crumb>
</bc-trail>
