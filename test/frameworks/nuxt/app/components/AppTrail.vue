<script setup lang="ts">
import 'bc-trail/vue';
import { configure, renderTrail } from 'bc-trail/server';

const route = useRoute();
onMounted(() => configure({ navigate: (path) => navigateTo(path) }));
const { origin } = useRequestURL();
</script>

<template>
  <div v-html="renderTrail([], { auto: true, url: origin + route.path, structuredData: true })" />
</template>
