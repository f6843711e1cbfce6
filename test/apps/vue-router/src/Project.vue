<script setup lang="ts">
import { useCrumb } from 'bc-trail/vue-router';
import { useRoute } from 'vue-router';
import { computed } from 'vue';
import { fetchProject } from '../../projects';

const route = useRoute();
const id = computed(() => route.params.id);
useCrumb(async () => (await fetchProject(id.value))?.name);
</script>

<template>
  <RouterLink id="tab" to="/projects/42/settings/members">Members</RouterLink>
  <RouterLink id="other" to="/projects/7">Gemini</RouterLink><RouterView />
</template>
