<template><h1>Page</h1></template>
