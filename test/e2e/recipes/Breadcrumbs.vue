<script setup>
import 'bc-trail/vue';
import { useRoute } from 'vue-router';

// Give each route a `name` and a `meta: { crumb: 'Label' }`.
const route = useRoute();
</script>

<template>
  <bc-trail>
    <bc-crumb v-for="{ name, meta } in route.matched" :key="name">
      <RouterLink :to="{ name }">{{ meta.crumb }}</RouterLink>
    </bc-crumb>
  </bc-trail>
</template>
