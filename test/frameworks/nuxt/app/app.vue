<template>
  <AppTrail />
  <main>
    <NuxtLink to="/tools/saw">Saw</NuxtLink>
    <NuxtLink id="filter" to="/projects?status=open">Open projects</NuxtLink>
    <NuxtLink id="all" to="/projects">All projects</NuxtLink>
    <NuxtLink id="item" to="/projects/42">A project</NuxtLink>
    <NuxtLink id="tab" to="/projects/42/settings/members">Members</NuxtLink><NuxtPage />
  </main>
</template>
