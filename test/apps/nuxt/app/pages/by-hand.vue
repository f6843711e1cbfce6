<script setup lang="ts">
import 'bc-trail/vue';
import { configure, renderTrail } from 'bc-trail/server';

const base = useRuntimeConfig().app.baseURL;
const html = renderTrail([{ label: 'Projects', href: `${base}projects` }, { label: 'Saw' }], { id: 'own', base });
onMounted(() => configure({ navigate: (path) => navigateTo(path) }));
</script>

<template>
  <div>
    <div v-html="html" />
    <ClientOnly>
      <bc-trail
        :items="[{ label: 'A' }]"
        max-items="3"
        overflow="parent"
        hide-current
        class="a"
        @bc-navigate="({ detail }) => detail.path.length"
      >
        <bc-crumb href="/" current>Home</bc-crumb>
      </bc-trail>
    </ClientOnly>
  </div>
</template>
