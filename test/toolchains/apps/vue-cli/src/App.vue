<script setup>
import { defineAsyncComponent } from 'vue';
import card from './card.module.css';

const Lazy = defineAsyncComponent(() => import('./Lazy.vue'));
</script>

<template>
  <p id="plain">Plain</p>
  <p id="card" :class="card.card">Card</p>
  <p id="title" :class="card['card-title']">Title</p>
  <p id="default" :class="card.default">Default</p>
  <p id="block" :class="$style['in-block']">Block</p>
  <p id="sass" class="sass">Sass</p>
  <p id="less" :class="named.less">Less</p>
  <p id="stylus">Stylus</p>
  <Lazy />
</template>

<style module>
.in-block {
  margin-top: 9px;
}
</style>

<style scoped lang="scss">
.sass {
  margin-top: tokens.$space;
  background-image: url('~@/dot.svg');
}
</style>

<style module="named" lang="less">
@space: 3px;

.less {
  margin-top: (@space * 2);
}
</style>

<style lang="stylus">
space = 7px

#stylus
  margin-top space
</style>
