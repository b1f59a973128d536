import '@fontsource-variable/inter/wght.css'
import 'leaflet/dist/leaflet.css'
import './ui/tokens.css'
import './ui/base.css'
import { createApp } from 'vue'
import AppShell from './shell/AppShell.vue'
import { notifyError } from './store'

const app = createApp(AppShell)
app.config.errorHandler = (error) => notifyError(error)
app.mount('#app')
