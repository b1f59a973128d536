import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type { Point } from '../../src/model/site'

const PACKAGE = '@valhallajs/valhallajs'

interface Actor {
  matrix(query: object): Promise<{ algorithm?: string }>
}

/** Builds Valhalla's tiles, untimed, then gives the seconds that each of its two matrix algorithms takes. */
export async function timeValhalla(
  folder: string,
  extract: string,
  sites: Point[],
  scratch: string,
): Promise<Record<string, number>> {
  const valhalla = createRequire(resolve(folder, 'package.json'))(PACKAGE)
  const cli = resolve(folder, 'node_modules', PACKAGE, 'bin', 'valhalla-cli.js')
  const folders = ['--mjolnir-tile-dir', join(scratch, 'valhalla'), '--mjolnir-tile-extract', join(scratch, 'none.tar')]
  const config = JSON.parse(execFileSync(process.execPath, [cli, 'build_config', ...folders], { encoding: 'utf8' }))
  config.logging.type = ''
  Object.assign(config.service_limits.truck, { max_matrix_location_pairs: sites.length ** 2 })
  const configPath = join(scratch, 'valhalla.json')
  writeFileSync(configPath, JSON.stringify(config))
  execFileSync(process.execPath, [cli, 'build_tiles', '-c', configPath, extract], { stdio: 'ignore' })

  const locations = sites.map(({ x, y }) => ({ lat: y, lon: x }))
  const truck = { weight: 12, length: 9, height: 3.8, width: 2.5 }
  const query = {
    sources: locations,
    targets: locations,
    costing: 'truck',
    costing_options: { truck },
    verbose: false,
  }
  const seconds: Record<string, number> = {}
  for (const algorithm of ['costmatrix', 'timedistancematrix']) {
    config.thor.source_to_target_algorithm = algorithm

    writeFileSync(configPath, JSON.stringify(config))
    const actor: Actor = await valhalla.Actor.fromConfigFile(configPath)
    const started = performance.now()
    const answer = await actor.matrix(query)
    seconds[answer.algorithm ?? algorithm] = (performance.now() - started) / 1000
  }
  return seconds
}
