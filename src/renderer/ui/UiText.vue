<script setup lang="ts">
import { nextTick, ref, useId, watch } from 'vue'

/** A field that gives its text only on Enter or blur, so that one entry is one step to undo. */
const props = defineProps<{
  modelValue?: string
  label?: string
  placeholder?: string
  unit?: string
  disabled?: boolean
  numeric?: boolean
  /** Says what is wrong with a text. A wrong text stays in the field and is not given out. */
  check?: (text: string) => string | undefined
}>()
const emit = defineEmits<{ 'update:modelValue': [text: string] }>()

const text = ref('')
const fault = ref<string>()
const faultId = useId()

function reset(): void {
  text.value = props.modelValue ?? ''
  fault.value = undefined
}
watch(() => props.modelValue, reset, { immediate: true })

async function submit(): Promise<void> {
  const entered = text.value.trim()
  if (entered === (props.modelValue ?? '')) return reset()
  fault.value = props.check?.(entered)
  if (fault.value) return
  emit('update:modelValue', entered)
  await nextTick()
  reset()
}

function cancel(event: KeyboardEvent): void {
  if (text.value === (props.modelValue ?? '')) return
  event.preventDefault()
  reset()
}
</script>

<template>
  <span class="text-field">
    <span class="box">
      <input
        v-model="text"
        class="input"
        :class="{ num: numeric }"
        :style="unit ? { paddingRight: `calc(${Math.min(unit.length, 7)}ch + 12px)` } : undefined"
        :inputmode="numeric ? 'decimal' : undefined"
        :aria-label="label"
        :aria-invalid="Boolean(fault)"
        :aria-describedby="fault ? faultId : undefined"
        :data-edited="text !== (modelValue ?? '')"
        :placeholder
        :disabled
        autocomplete="off"
        spellcheck="false"
        @blur="submit"
        @keydown.enter="submit"
        @keydown.esc="cancel"
      />
      <span v-if="unit" class="unit hint truncate" aria-hidden="true">{{ unit }}</span>
    </span>
    <span v-if="fault" :id="faultId" class="fault" role="alert">{{ fault }}</span>
  </span>
</template>

<style scoped>
.text-field {
  display: block;
  min-width: 0;
}
.box {
  position: relative;
  display: flex;
  align-items: center;
}
.unit {
  position: absolute;
  right: var(--space-2);
  max-width: 7ch;
  pointer-events: none;
}
.fault {
  display: block;
  margin-top: 2px;
  color: var(--danger);
  font-size: var(--font-small);
}
</style>
