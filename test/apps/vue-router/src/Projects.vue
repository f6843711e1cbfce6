<template>
  <RouterLink id="filter" to="/projects?status=open">Open</RouterLink>
  <RouterLink id="item" to="/projects/42">Apollo</RouterLink>
</template>
