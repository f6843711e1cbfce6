<template><h1>Members</h1></template>
