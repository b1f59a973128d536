import { mkdirSync, mkdtempSync, existsSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { _electron, type Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { launchChromium } from './chromium'
import { serve } from './serve'

/** With DRAWBAR_TEST_HOST=electron, the same flows run in the real Electron runtime. */
export const inElectron = process.env.DRAWBAR_TEST_HOST === 'electron'

export interface AppOptions {
  /** Opened at the start, as by `drawbar serve FILE` or a double click. */
  file?: string
  /** The data folder. Give the same one to two launches to carry autosaves and recent files over. */
  home?: string
  size?: { width: number; height: number }
  colorScheme?: 'light' | 'dark'
}

interface Driver {
  page: Page
  /** Of the server, or of Electron's main process. */
  pid: number
  /** Runs an action that asks for a file, and answers with this one. */
  chooseFile(path: string, action: () => Promise<unknown>): Promise<void>
  /** Runs an action that exports a file, and gives the path where it landed. */
  savedFile(action: () => Promise<unknown>): Promise<string>
  close(): Promise<void>
}

export interface App extends Driver {
  home: string
  /** Console errors, uncaught errors and requests that leave the machine. */
  faults: string[]
}

/** Launches the built app for one test, which fails if `faults` is not empty at its end. */
export async function openApp(options: AppOptions = {}): Promise<App> {
  const app = await launchApp(options)
  onTestFinished(async () => {
    const faults = [...app.faults]
    await app.close()
    expect(faults).toEqual([])
  })
  return app
}

/** As `openApp`, for a caller that closes the app and looks at `faults` itself. */
export async function launchApp(options: AppOptions = {}): Promise<App> {
  const scratch = mkdtempSync(join(tmpdir(), 'drawbar-app-'))
  const home = options.home ?? join(scratch, 'home')
  const faults: string[] = []
  async function prepare(page: Page): Promise<void> {
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    page.on('pageerror', (error) => faults.push(String(error.stack)))
    page.on('request', (request) => isLocal(request.url()) || faults.push(`Request to ${request.url()}`))
    page.on('dialog', (dialog) => dialog.accept().catch(() => {}))
    await page.setViewportSize(options.size ?? { width: 1366, height: 768 })
    await page.emulateMedia({ colorScheme: options.colorScheme ?? 'light' })
  }
  const driver = await (inElectron ? driveElectron : driveBrowser)({ file: options.file, home, scratch, prepare })
  async function close(): Promise<void> {
    await driver.close()
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
  }
  return { ...driver, home, faults, close }
}

function isLocal(url: string): boolean {
  return /^(data:|blob:|app:|http:\/\/127\.0\.0\.1[:/])/.test(url)
}

interface Launch {
  file?: string
  home: string
  scratch: string
  prepare(page: Page): Promise<void>
}

async function driveBrowser({ file, home, scratch, prepare }: Launch): Promise<Driver> {
  const browser = await launchChromium()
  const server = await serve({ home, args: file ? [file] : [] }).catch(async (error) => {
    await browser.close()
    throw error
  })
  const page = await (await browser.newContext()).newPage()
  await prepare(page)
  await page.goto(server.url)
  return {
    page,
    pid: server.pid,
    async chooseFile(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
      await chooser.setFiles(path)
    },
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      const path = join(mkdtempSync(join(scratch, 'saved-')), download.suggestedFilename())
      await download.saveAs(path)
      return path
    },
    async close() {
      await browser.close()
      await server.stop()
    },
  }
}

/** Native dialogs are out of Playwright's reach, so they are answered from inside the main process. */
async function driveElectron({ file, home, scratch, prepare }: Launch): Promise<Driver> {
  mkdirSync(home, { recursive: true })
  const electron = await _electron.launch({
    args: [resolve('.'), ...(file ? [file] : [])],
    env: { ...process.env, DRAWBAR_HOME: home } as Record<string, string>,
  })
  const page = await electron.firstWindow()
  await prepare(page)
  return {
    page,
    pid: await electron.evaluate(() => process.pid),
    async chooseFile(path, action) {
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] })
      }, path)
      await action()
    },
    async savedFile(action) {
      const folder = mkdtempSync(join(scratch, 'saved-'))
      const asked = electron.evaluate(({ dialog }, into) => {
        return new Promise<string>((answered) => {
          dialog.showSaveDialog = async (...args: any[]) => {
            const filePath = `${into}/${args.at(-1).defaultPath.split(/[\\/]/).pop()}`
            answered(filePath)
            return { canceled: false, filePath }
          }
        })
      }, folder)
      await action()
      const path = await asked
      await expect.poll(() => existsSync(path)).toBe(true)
      return path
    },
    async close() {
      // A plain close would wait for an answer about unsaved work.
      await electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy()).catch(() => {})
      await electron.close().catch(() => {})
    },
  }
}
