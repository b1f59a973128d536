<script setup lang="ts">
import { tileAddressFault } from '../../model/basemap'
import { UiField, UiNotice, UiSwitch, UiText } from '../ui'
import { onlineTiles, tileAddress, tileFault } from './online-tiles'
</script>

<template>
  <section class="section">
    <h2 class="section-title">Online background</h2>
    <UiSwitch
      label="Show map tiles from the internet"
      :model-value="onlineTiles === 'on'"
      @update:model-value="onlineTiles = $event ? 'on' : 'off'"
    />
    <UiField label="Tile address" hint="Only a picture behind the routes. The server learns which areas you look at.">
      <UiText v-model="tileAddress" :check="tileAddressFault" />
    </UiField>
    <UiNotice v-if="onlineTiles === 'on' && tileFault" tone="warning">{{ tileFault }}</UiNotice>
  </section>
</template>
