<script setup>
import 'bc-trail/vue';
import { useRouter } from 'vue-router';

const router = useRouter();
const labels = { '/projects/:id/settings': { href: null } }; // it has no page

// A route may have `meta: { crumb: 'Label' }`. A page names its id with `nameCrumb`, as in Nuxt.
function guess(crumb, { path }) {
  const matched = crumb.href ? router.resolve(path).matched : [];
  const isOwn = (route) => route.path.replace(/\/$/, '') === matched.at(-1).path.replace(/\/$/, '');
  const route = matched.find((one) => one.meta.crumb && isOwn(one));
  return { label: route?.meta.crumb ?? crumb.label, href: matched.length ? crumb.href : null };
}
</script>

<template>
  <bc-trail
    auto
    :base="router.options.history.base || '/'"
    :labels="labels"
    :guess="guess"
    @bc-navigate.prevent="router.push($event.detail.path)"
  />
</template>
