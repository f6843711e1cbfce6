<script module>
  import '../../base.css';
  import { hasPageIn, jsonLdTag, otherProps, routeOf, TrailModel } from './route.js';

  // Only the names of the files: Vite imports none of them for this.
  const hasPage = hasPageIn(Object.keys(import.meta.glob('/src/routes/**/+page*')));
</script>

<script>
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { untrack } from 'svelte';

  let { crumb: content, children, ...props } = $props();
  let element;
  let version = $state(0);
  const model = new TrailModel({ onChange: () => version++ });
  const navigate = (path) => goto(resolve('/').replace(/\/$/, '') + path);

  const markup = $derived.by(() => {
    void version;
    const route = { ...routeOf(page, resolve('/')), hasPage, navigate };
    return model.render(props, { route, hasCustomContent: !!content });
  });

  $effect(() => {
    void markup;
    untrack(() => model.attach(element));
  });
  $effect(() => () => model.detach());
</script>

{#snippet label(crumb, index)}
  {#if content}{@render content(crumb, index)}{:else}{crumb.label}{/if}
{/snippet}

<svelte:head>
  {#if markup.title}<title>{markup.title}</title>{/if}
</svelte:head>

<bc-trail bind:this={element} {...markup.attributes} {...otherProps(props)}>
  {#each markup.crumbs as { crumb, attributes, link }, index (index)}
    <bc-crumb {...attributes}>
      {#if link}
        <a href={link.href} {...link.attributes}>{@render label(crumb, index)}</a>
      {:else}
        {@render label(crumb, index)}
      {/if}
    </bc-crumb>
  {/each}
  {@render children?.()}
  {@html jsonLdTag(markup)}
</bc-trail>
