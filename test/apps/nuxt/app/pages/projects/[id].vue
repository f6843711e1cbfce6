<script setup lang="ts">
import { fetchProject } from '../../../../projects';

const { id } = useRoute().params;
const { data: project } = await useAsyncData(`project ${id}`, async () => (await fetchProject(id)) ?? null);
if (!project.value) throw createError({ status: 404, fatal: true });
useCrumb(() => project.value?.name);
</script>

<template>
  <div>
    <NuxtLink id="tab" to="/projects/42/settings/members">Members</NuxtLink>
    <button id="sign-out" @click="project = null">Sign out</button>
    <NuxtLink id="other" to="/projects/7">Gemini</NuxtLink><NuxtPage />
  </div>
</template>
