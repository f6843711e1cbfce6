<script setup lang="ts">
import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/vue-router';
const stay = (event: Event) => location.hash === '#stay' && event.preventDefault();
</script>

<template>
  <Breadcrumbs keep-query structured-data @bc-navigate="stay" />
  <main><RouterView /></main>
</template>
