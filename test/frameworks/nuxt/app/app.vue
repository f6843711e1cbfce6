<template>
  <AppTrail />
  <main><NuxtLink to="/tools/saw">Saw</NuxtLink><NuxtPage /></main>
</template>
