<script lang="ts">
  import { resolve } from '$app/paths';
</script>

<a id="filter" href={resolve('projects?status=open')}>Open</a> <a id="item" href={resolve('projects/42')}>Apollo</a>
