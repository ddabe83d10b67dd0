import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './shell/AppShell.vue'
import { useNotices } from './stores/notices'
import { restoreSession, showWaitingNotices, watchPorts } from './startup'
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
  await restoreSession()
  app.mount('#app')
  // Listing the ports can take seconds on Windows, so the editor does not wait for it.
  await Promise.all([showWaitingNotices(), watchPorts()]).finally(() =>
    document.body.removeAttribute('aria-busy'),
  )
}

void launch()
