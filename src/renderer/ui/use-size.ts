import { onBeforeUnmount, onMounted, reactive, type Ref } from 'vue'

/** The size of an element's content in pixels, kept up to date. */
export function useSize(element: Readonly<Ref<Element | null>>): { width: number; height: number } {
  const size = reactive({ width: 0, height: 0 })
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size.width = contentRect.width
    size.height = contentRect.height
  })
  onMounted(() => element.value && observer.observe(element.value))
  onBeforeUnmount(() => observer.disconnect())
  return size
}
