<script setup lang="ts">
import { fetchProject, siblings } from '../../../../projects';

definePageMeta({
  crumb: async ({ params }) => ({
    label: (await fetchProject(params.id))?.name,
    menu: siblings,
    unless: () => params.id === '7',
  }),
});
</script>

<template><h1>Team</h1></template>
