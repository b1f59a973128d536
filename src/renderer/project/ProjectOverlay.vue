<script setup lang="ts">
import { ref, watch, watchEffect } from 'vue'
import { host } from '../host'
import { dirty, hasProject, notify, notifyError, onCommand } from '../store'
import { UiButton, UiNotice } from '../ui'
import AboutDialog from './AboutDialog.vue'
import { dropAutosave, startAutosave } from './autosave'
import { currentFile, projectTitle } from './current-file'
import { openFile, pickAndOpen, startNew } from './opening'
import QuestionDialog from './QuestionDialog.vue'
import { openQuestion } from './questions'
import { refreshRecent } from './recent'
import { resume } from './recovery'
import { confirmDiscard, downloadCopy, save, saveAs } from './saving'

const showAbout = ref(false)
const { connected } = host

onCommand('new', startNew)
onCommand('open', pickAndOpen)
onCommand('save', save)
onCommand('save-as', saveAs)
onCommand('about', () => (showAbout.value = true))
host.onOpenFile((file) => openFile(file).catch(notifyError))

async function mayClose(): Promise<boolean> {
  if (!(await confirmDiscard())) return false
  await dropAutosave().catch(notifyError)
  return true
}

watchEffect(() => {
  document.title = hasProject.value ? `${dirty.value ? '• ' : ''}${projectTitle.value} – Drawbar` : 'Drawbar'
})
watch(dirty, (unsaved) => host.guardClosing(unsaved ? mayClose : null), { immediate: true })
watch(currentFile, refreshRecent, { immediate: true })
watch(connected, (back) => back && notify('Connected to Drawbar again.', { tone: 'success' }))

startAutosave()
resume().catch(notifyError)
</script>

<template>
  <QuestionDialog
    v-if="openQuestion"
    :key="openQuestion.title"
    :question="openQuestion"
    @answer="openQuestion.answer"
  />
  <AboutDialog v-if="showAbout" @close="showAbout = false" />
  <UiNotice v-if="!connected" class="offline floating" tone="error">
    Drawbar is not answering; trying again. Your work is still in this page. If “drawbar serve” has ended, start it
    again and open the new address: your work is restored there, up to the moment this message appeared.
    <template v-if="hasProject" #actions>
      <UiButton small @click="downloadCopy">Download a copy</UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.offline {
  position: fixed;
  z-index: 2000;
  top: 56px;
  left: 50%;
  width: 520px;
  translate: -50%;
}
</style>
