<script setup lang="ts">
import { Breadcrumbs } from 'bc-trail/vue-router';
import { ITEMS } from '../../projects';
</script>

<template>
  <Breadcrumbs id="custom" :items="ITEMS">
    <template #crumb="{ crumb }"
      ><b>{{ crumb.label }}</b></template
    >
  </Breadcrumbs>
</template>
