<template>
  <p>
    <NuxtLink id="filter" to="/projects?status=open">Open</NuxtLink>
    <NuxtLink id="item" to="/projects/42">Apollo</NuxtLink>
  </p>
</template>
