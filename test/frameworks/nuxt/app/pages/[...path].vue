<template>
  <h1>{{ $route.path }}</h1>
</template>
