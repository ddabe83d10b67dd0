import { contextBridge, ipcRenderer } from 'electron'
import { BRIDGE_NAME, CALL_CHANNEL, EVENT_CHANNEL } from '../../shared/ipc/channels'
import type { AppEvent, Bridge } from '../../shared/ipc/contract'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CALL_CHANNEL, name, input),
  listen(listener) {
    // Electron's own event object would hand the page the whole of ipcRenderer.
    ipcRenderer.on(EVENT_CHANNEL, (_, event: AppEvent) => listener(event))
  },
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
