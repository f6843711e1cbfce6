<script setup lang="ts">
import { fetchProject } from '../../../../projects';

definePageMeta({ crumb: async ({ params }) => (await fetchProject(params.id))?.name });
</script>

<template><h1>Team</h1></template>
