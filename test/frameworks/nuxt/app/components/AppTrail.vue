<script setup lang="ts">
import 'bc-trail/vue';
import 'bc-trail/keep-query';
import { configure, renderTrail } from 'bc-trail/server';

const route = useRoute();
onMounted(() => configure({ navigate: (path) => navigateTo(path) }));
const { origin } = useRequestURL();
const labels = { '/projects/:id': 'Project', '/projects/:id/settings': { href: null } };
const options = { auto: true, labels, keepQuery: true, structuredData: true };
</script>

<template>
  <div v-html="renderTrail([], { ...options, url: origin + route.path })" />
</template>
