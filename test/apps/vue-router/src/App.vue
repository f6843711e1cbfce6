<script setup lang="ts">
import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/vue-router';
</script>

<template>
  <Breadcrumbs keep-query structured-data />
  <main><RouterView /></main>
</template>
