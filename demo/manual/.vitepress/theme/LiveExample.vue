<script setup>
import { onMounted, ref } from 'vue';
import { keepClicks } from '../../../stage.js';

const { code } = defineProps({ code: String });
const frame = ref();
const width = ref(100);

onMounted(async () => {
  // All that the full script has.
  const [{ configure }, { locales }] = await Promise.all([
    import('bc-trail'),
    import('bc-trail/locales'),
    import('bc-trail/json-sitemap'),
  ]);
  configure({ messages: locales });
  if (!frame.value) return;
  keepClicks(frame.value);
  // Unlike innerHTML, this runs the example's script.
  frame.value.append(document.createRange().createContextualFragment(decodeURIComponent(code)));
  // The example may have pushed down the heading that the address names.
  await frame.value.querySelector('bc-trail').updateComplete;
  document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
});
</script>

<template>
  <div class="live-example vp-raw">
    <div ref="frame" class="frame" :style="{ width: `${width}%` }" />
    <input v-model="width" type="range" min="20" aria-label="The example's width, in per cent" />
  </div>
</template>
