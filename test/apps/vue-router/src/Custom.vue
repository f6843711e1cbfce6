<script setup lang="ts">
import { Breadcrumbs, useBreadcrumbs } from 'bc-trail/vue-router';
import { ITEMS, OPTIONS } from '../../projects';

const { crumbs, jsonLd } = useBreadcrumbs(OPTIONS);
</script>

<template>
  <Breadcrumbs id="custom" :items="ITEMS">
    <template #crumb="{ crumb }"
      ><b>{{ crumb.label }}</b></template
    >
  </Breadcrumbs>
  <p id="mine" :data-list="jsonLd">
    <template v-for="({ label, to }, i) in crumbs" :key="i">
      <RouterLink v-if="to" :to>{{ label }}</RouterLink>
      <i v-else>{{ label }}</i>
    </template>
  </p>
</template>
