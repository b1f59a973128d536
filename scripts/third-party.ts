import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'

interface Manifest {
  name: string
  version: string
  license?: string
  dependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
}

const bundled = new Set<string>()

/** Notes each package of which code, a font or data goes into a bundle. */
export function noteBundledPackages(): Plugin {
  return {
    name: 'drawbar:note-bundled-packages',
    buildEnd() {
      for (const id of this.getModuleIds()) {
        const [folder] = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? []
        if (folder) bundled.add(resolve(folder))
      }
    },
  }
}

/** For the last build: writes the licences of all that ships, bundled or loaded at run time. */
export function writeThirdPartyLicences(path: string): Plugin {
  return {
    name: 'drawbar:third-party-licences',
    writeBundle() {
      const entries = new Set([...bundled, ...dependenciesOf(resolve('.'))].map(describe))
      const head = 'Drawbar includes the following. The licences of Electron and Chromium lie beside the program.'
      writeFileSync(path, `${[head, ...[...entries].sort()].join(`\n\n${'-'.repeat(78)}\n\n`)}\n`)
    },
  }
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

function dependenciesOf(folder: string, found = new Set<string>()): Set<string> {
  const { dependencies, optionalDependencies } = manifestOf(folder)
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const dependency = locate(name, folder)
    if (dependency && !found.has(dependency)) dependenciesOf(dependency, found.add(dependency))
  }
  return found
}

function locate(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return folder
  return dirname(from) === from ? undefined : locate(name, dirname(from))
}

function describe(folder: string): string {
  const { name, version, license = 'see its package' } = manifestOf(folder)
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
