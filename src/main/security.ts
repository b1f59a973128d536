import { app, protocol, session, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import { readAppFile } from '../hosting/app-files'

const SCHEME = 'app'
export const PAGE_URL = `${SCHEME}://drawbar/`

/** Must run before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-frame-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

/** Serves the page from a scheme of its own, which unlike file:// reaches nothing but the app's files. */
export function prepareSession(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  session.defaultSession.setPermissionCheckHandler(() => false)
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await readAppFile(new URL(url).pathname) : null
    return file ? new Response(file.bytes, { headers: file.headers }) : new Response(null, { status: 404 })
  })
}

export function comesFromPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent, page: WebContents): boolean {
  // The frame is null once it has navigated away or is destroyed.
  return sender === page && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL)
}
