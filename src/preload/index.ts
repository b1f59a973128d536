import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { CHANNELS, type Bridge } from './bridge'

const bridge: Bridge = {
  send(bytes) {
    ipcRenderer.send(CHANNELS.request, bytes)
  },
  onReply(listener) {
    // The event stays here: it would hand the page `ipcRenderer` itself.
    ipcRenderer.on(CHANNELS.reply, (_event, bytes: Uint8Array) => listener(bytes))
  },
  async adoptFile(file) {
    const path = webUtils.getPathForFile(file)
    return path ? ipcRenderer.invoke(CHANNELS.droppedFile, path) : null
  },
}

ipcRenderer.send(CHANNELS.hello)
contextBridge.exposeInMainWorld('drawbar', bridge)
