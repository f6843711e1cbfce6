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

{#snippet label({ crumb, icon }, index)}
  {#if icon}<span {...icon.attributes}>{icon.content}</span>{/if}{#if !icon?.isAlone}
    {#if content}{@render content(crumb, index)}{:else}{crumb.label}{/if}
  {/if}
{/snippet}

<svelte:head>
  {#if markup.title ?? markup.guessedTitle}<title>{markup.title ?? markup.guessedTitle}</title>{/if}
</svelte:head>

<bc-trail bind:this={element} {...markup.attributes} {...otherProps(props)}>
  {#each markup.crumbs as item, index (index)}
    <bc-crumb {...item.attributes}>
      {#if item.link}
        <a href={item.link.href} {...item.link.attributes}>{@render label(item, index)}</a>
      {:else}
        {@render label(item, index)}
      {/if}
    </bc-crumb>
  {/each}
  {@render children?.()}
  {@html jsonLdTag(markup)}
</bc-trail>
