<script setup lang="ts">
import MainMap from '../map/MainMap.vue'
import { hasProject, leftTab, rightTab } from '../store'
import NoticeStack from './NoticeStack.vue'
import SidePanel from './SidePanel.vue'
import { leftTabs, overlays, rightTabs } from './slots'
import TopBar from './TopBar.vue'
import WelcomeScreen from './WelcomeScreen.vue'
</script>

<template>
  <div class="shell">
    <TopBar />
    <main v-if="hasProject" class="workspace">
      <SidePanel v-model="leftTab" class="left" label="Customers and fleet" :tabs="leftTabs" />
      <MainMap class="map" />
      <SidePanel v-model="rightTab" class="right" label="Plan" :tabs="rightTabs" />
    </main>
    <WelcomeScreen v-else />
  </div>
  <component :is="overlay" v-for="(overlay, index) in overlays" :key="index" />
  <NoticeStack />
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 1000px;
  height: 100%;
}
.workspace {
  display: grid;
  grid-template:
    'left map right' minmax(0, 1fr)
    'left bottom right' auto
    / clamp(340px, 23vw, 440px) minmax(0, 1fr) clamp(330px, 21vw, 400px);
}
.left {
  grid-area: left;
  border-right: 1px solid var(--border);
}
.map {
  grid-area: map;
}
.right {
  grid-area: right;
  border-left: 1px solid var(--border);
}
.bottom {
  grid-area: bottom;
}
</style>
