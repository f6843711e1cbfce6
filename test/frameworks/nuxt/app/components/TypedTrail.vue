<script setup lang="ts">
import 'bc-trail/vue';
</script>

<template>
  <bc-trail
    :items="[{ label: 'A' }]"
    max-items="3"
    overflow="parent"
    hide-current
    class="a"
    @bc-navigate="({ detail }) => detail.path.length"
  >
    <bc-crumb href="/" current>Home</bc-crumb>
  </bc-trail>
</template>
