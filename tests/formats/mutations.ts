import type { Random } from '../../src/solver/random'

const ODD_VALUES = [null, true, -1, 0, 0.5, 1e308, '', 'D', '__proto__', [], [[]], [null], {}, { id: 'D' }]

/** Damages the bytes as a disk or a transfer might, or puts an odd value somewhere in the JSON as a script might. */
export function mutated(bytes: Uint8Array, random: Random): Uint8Array {
  const at = random.below(bytes.length)
  const kind = random.below(8)
  if (kind === 0) return bytes.slice(0, at)
  if (kind === 1) return Uint8Array.from(bytes).with(at, random.below(256))
  if (kind === 2) return Uint8Array.from([...bytes.slice(0, at), ...bytes.slice(random.below(bytes.length))])

  const data = JSON.parse(new TextDecoder().decode(bytes))
  const places: [any, string][] = []
  const collect = (value) => {
    for (const key of value && typeof value === 'object' ? Object.keys(value) : []) {
      places.push([value, key])
      collect(value[key])
    }
  }
  collect(data)
  const [owner, key] = places[random.below(places.length)]
  owner[key] = kind === 3 ? undefined : ODD_VALUES[random.below(ODD_VALUES.length)]
  return new TextEncoder().encode(JSON.stringify(data))
}
