import { fork } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { readFileSync, statSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { vi } from 'vitest'

/** The browser knows no app:// scheme, so the page loads from here and its requests go to the app's handler. */
const WEB_ORIGIN = 'http://127.0.0.1:49999'
const APP_ORIGIN = 'app://drawbar'

/** Gives a Node child the `parentPort` of a utility process, and takes away Node's own way of answering. */
const PARENT_PORT = `if (process.send) {
  const send = process.send.bind(process)
  process.send = undefined
  process.parentPort = { on: (_, listener) => process.on('message', (data) => listener({ data })), postMessage: send }
  process.on('disconnect', () => process.exit())
}`

/** Runs in the page. Like Electron's sandbox, it lets the preload require `electron` and nothing else. */
const RENDERER_MODULE = `(name) => {
  if (name !== 'electron') throw new Error('A sandboxed preload cannot load ' + name)
  const plain = (value) => (value instanceof Uint8Array ? [...value] : value)
  const listeners = []
  window.fromMain = (channel, bytes) => listeners.forEach((each) => each(channel, Uint8Array.from(bytes)))
  return {
    contextBridge: { exposeInMainWorld: (key, api) => (window[key] = api) },
    webUtils: { getPathForFile: (file) => file.pathOnDisk ?? '' },
    ipcRenderer: {
      send: (channel, value) => void window.toMain('send', channel, plain(value)),
      invoke: (channel, value) => window.toMain('invoke', channel, plain(value)),
      on: (wanted, listener) => listeners.push((channel, bytes) => channel === wanted && listener({}, bytes)),
    },
  }
}`

function emitCancellable(target: EventEmitter, name: string, ...args: unknown[]): boolean {
  let allowed = true
  target.emit(name, { preventDefault: () => (allowed = false) }, ...args)
  return allowed
}

/**
 * The part of the `electron` module that the app uses, with the order of events and the refusals that Electron's docs
 * give. The window is a real browser page and the utility process a real child process.
 */
export function standInElectron(page: Page, { firstInstance = true } = {}) {
  const seen = {
    loading: undefined as Promise<unknown> | undefined,
    ready: false,
    ended: false,
    window: null as any,
    menu: [] as any[],
    engines: [] as any[],
  }
  const handlers = new Map<string, (...args: any[]) => any>()
  const when = (ready: boolean, what: string) => {
    if (seen.ready !== ready) throw new Error(`${what} must be called ${ready ? 'after' : 'before'} the app is ready`)
  }

  const app = Object.assign(new EventEmitter(), {
    name: 'Drawbar',
    isPackaged: true,
    getVersion: () => '0.0.0',
    getPath: (name: string) => `/${name}`,
    setPath: (_name: string, path: string) => statSync(path),
    requestSingleInstanceLock: vi.fn(() => firstInstance),
    whenReady: () => new Promise((ready) => setTimeout(() => ready((seen.ready = true)))),
    exit: () => (seen.ended = true),
    quit() {
      if (seen.window && !seen.window.isDestroyed()) return seen.window.close()
      if (emitCancellable(app, 'will-quit')) seen.ended = true
    },
  })
  const ipcMain = Object.assign(new EventEmitter(), { handle: handlers.set.bind(handlers) })

  class BrowserWindow extends EventEmitter {
    private destroyed = false
    readonly webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      isDestroyed: () => this.destroyed,
      reload: () => void page.reload(),
      send(channel: string, bytes: Uint8Array) {
        page.evaluate(`window.fromMain?.(${JSON.stringify(channel)}, [${bytes.join()}])`).catch(() => {})
      },
    })
    readonly setProgressBar = vi.fn()
    readonly setDocumentEdited = vi.fn()
    readonly maximize = vi.fn()
    readonly focus = vi.fn()
    readonly isMinimized = () => false
    readonly isDestroyed = () => this.destroyed
    readonly isMaximized = () => true
    readonly getNormalBounds = () => ({ x: 3000, y: 40, width: 1200, height: 700 })

    constructor(readonly options: any) {
      super()
      when(true, 'new BrowserWindow')
      seen.window = this
      app.emit('web-contents-created', {}, this.webContents)
    }

    async loadURL(url: string) {
      await page.route(`${WEB_ORIGIN}/**`, async (route) => {
        const response = await handlers.get('app')!({ url: route.request().url().replace(WEB_ORIGIN, APP_ORIGIN) })
        const body = Buffer.from(await response.arrayBuffer())
        await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
      })
      await page.exposeFunction('toMain', (kind: string, channel: string, value: unknown) => {
        const event = { sender: this.webContents, senderFrame: { parent: null, url } }
        if (kind === 'invoke') return handlers.get(channel)!(event, value)
        ipcMain.emit(channel, event, Array.isArray(value) ? Uint8Array.from(value) : value)
      })
      const preload = readFileSync(this.options.webPreferences.preload, 'utf8')
      await page.addInitScript(`((require) => {${preload}\n})(${RENDERER_MODULE})`)
      await (seen.loading = page.goto(url.replace(APP_ORIGIN, WEB_ORIGIN)))
    }

    close() {
      if (emitCancellable(this, 'close')) this.destroy()
    }

    destroy() {
      this.destroyed = true
      this.emit('closed')
      app.emit('window-all-closed')
    }
  }

  function forkUtility(entry: string) {
    when(true, 'utilityProcess.fork')
    const execArgv = ['--import', `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`]
    const child = fork(entry, { execArgv, serialization: 'advanced', stdio: 'pipe' })
    seen.engines.push(child)
    return Object.assign(child, { postMessage: (message: any) => child.send(message, () => {}) })
  }

  const display = { workArea: { x: 0, y: 0, width: 1366, height: 728 } }
  const electron = {
    app,
    ipcMain,
    BrowserWindow,
    utilityProcess: { fork: forkUtility },
    protocol: {
      registerSchemesAsPrivileged: () => when(false, 'registerSchemesAsPrivileged'),
      handle(scheme: string, handler: any) {
        when(true, 'protocol.handle')
        handlers.set(scheme, handler)
      },
    },
    session: { defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() } },
    screen: { getPrimaryDisplay: () => display, getDisplayMatching: () => display },
    nativeTheme: { shouldUseDarkColors: false },
    Menu: { buildFromTemplate: (template: any) => template, setApplicationMenu: (menu: any) => (seen.menu = menu) },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn() },
    shell: { openPath: vi.fn(async (_path: string) => ''), showItemInFolder: vi.fn() },
  }
  return { electron, seen, handlers, emitCancellable }
}
