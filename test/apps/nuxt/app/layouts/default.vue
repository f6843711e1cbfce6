<template>
  <Breadcrumbs keep-query structured-data />
  <main><slot /></main>
</template>
