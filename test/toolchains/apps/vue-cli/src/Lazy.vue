<template>
  <p id="lazy" :class="$style.lazy">Lazy</p>
</template>

<style module>
.lazy {
  margin-top: 8px;
}
</style>
