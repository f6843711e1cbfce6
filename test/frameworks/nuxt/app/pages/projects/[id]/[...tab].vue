<script setup lang="ts">
import { nameCrumb } from 'bc-trail';
import { fetchProject } from '~~/../projects';

const id = String(useRoute().params.id);
const { data: project } = useLazyAsyncData(id, () => fetchProject(id));
watchPostEffect((onCleanup) => onCleanup(nameCrumb(`/projects/${id}`, project.value?.name)));
</script>

<template>
  <h1>{{ project?.name }}</h1>
</template>
