<script>
  import '../../base.css';
  import { jsonLdTag, otherProps, viewOf } from './route.js';
  import { followTrail } from './trail.svelte.js';

  let { crumb: content, children, ...props } = $props();
  let element;
  const markup = $derived.by(
    followTrail(() => props, { view: () => viewOf(element), hasCustomContent: () => !!content }),
  );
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
