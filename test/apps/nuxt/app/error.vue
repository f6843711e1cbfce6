<template>
  <NuxtLayout><h1>No such page</h1></NuxtLayout>
</template>
