import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { connect } from './ipc/client'
import AppShell from './shell/AppShell.vue'
import { useNotices } from './stores/notices'
import { finishStarting, start } from './startup'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'

const app = createApp(AppShell).use(createPinia())
// A refused call is news for the user, wherever it was made.
app.config.errorHandler = (error) => useNotices().fail(error)
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault()
  useNotices().fail(event.reason)
})

// No top-level await: the browser's bridge is loaded later and imports from this chunk, so it would wait for ever.
async function launch(): Promise<void> {
  await connect()
  // A damaged draft stops the start. The next call wakes the services, which set it aside and reload the page.
  await start().then(() => app.mount('#app'), console.error)
  await finishStarting()
}

void launch()
