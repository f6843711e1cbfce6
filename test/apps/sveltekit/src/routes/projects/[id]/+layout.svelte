<script lang="ts">
  import { resolve } from '$app/paths';

  let { children } = $props();
</script>

<a id="tab" href={resolve('projects/42/settings/members')}>Members</a> <a id="other" href={resolve('projects/7')}>Gemini</a>
{@render children()}
