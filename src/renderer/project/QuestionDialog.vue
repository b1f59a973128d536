<script setup lang="ts">
import { onMounted, ref, useId, useTemplateRef } from 'vue'
import { UiButton, UiDialog, UiField } from '../ui'
import type { Answer, Question } from './questions'

const { question } = defineProps<{ question: Question }>()
const emit = defineEmits<{ answer: [answer: Answer | null] }>()
const name = ref(question.name ?? '')
const nameField = useTemplateRef('nameField')
const formId = useId()
const preferred = question.choices.at(-1) ?? ''

const choose = (choice: string): void => emit('answer', { choice, name: name.value.trim() })
onMounted(() => nameField.value?.select())
</script>

<template>
  <UiDialog :title="question.title" :width="440" @close="emit('answer', null)">
    <form :id="formId" class="stack" @submit.prevent="choose(preferred)">
      <UiField v-if="question.name !== undefined" label="Project name">
        <input ref="nameField" v-model="name" class="input" required pattern=".*\S.*" maxlength="70" autofocus />
      </UiField>
      <p class="text" :class="{ muted: question.name !== undefined }">{{ question.text }}</p>
    </form>
    <template #footer>
      <UiButton v-for="choice in question.choices.slice(0, -1)" :key="choice" @click="choose(choice)">
        {{ choice }}
      </UiButton>
      <UiButton @click="emit('answer', null)">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :form="formId" autofocus>{{ preferred }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.text {
  overflow-wrap: anywhere;
}
</style>
