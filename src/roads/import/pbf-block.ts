import { PbfReader } from 'pbf'
import type { Tags } from '../road-map'

export interface Member {
  type: 'node' | 'way' | 'relation'
  id: number
  role: string
}

/** Kinds of element without a handler are passed over unread. Tags are undefined where none is wanted. */
export interface ElementHandlers {
  wantsKey(key: string): boolean
  node?(id: number, x: number, y: number, tags: Tags | undefined): void
  way?(id: number, tags: Tags | undefined, readNodeIds: () => number[]): void
  relation?(tags: Tags, members: Member[]): void
}

export interface BlockContents {
  nodes: boolean
  ways: boolean
}

const MEMBER_TYPES = ['node', 'way', 'relation'] as const
const NANODEGREES_PER_UNIT = 100
const NO_BYTES = new Uint8Array()

/** Decodes a PrimitiveBlock. The field numbers are those of osmformat.proto. */
export function readElements(content: PbfReader, handlers: ElementHandlers): BlockContents {
  return new BlockReader(content, handlers).read()
}

class BlockReader {
  private readonly stringOffsets: number[] = []
  private readonly strings: (string | undefined)[] = []
  private readonly wantedKeys: (boolean | undefined)[] = []
  private readonly groups: Uint8Array[] = []
  private granularity = 100
  private xOffset = 0
  private yOffset = 0

  constructor(
    private readonly block: PbfReader,
    private readonly handlers: ElementHandlers,
  ) {
    // The scale of the coordinates may follow the groups that use it.
    for (let field; (field = block.nextField());) {
      if (field === 1) block.readMessage(() => void this.stringOffsets.push(block.pos), null)
      else if (field === 2) this.groups.push(block.readBytes())
      else if (field === 17) this.granularity = block.readVarint()
      else if (field === 19) this.yOffset = block.readVarint(true)
      else if (field === 20) this.xOffset = block.readVarint(true)
    }
    if (block.pos > block.length) throw new Error('A field runs past the end of its block.')
    this.strings.length = this.wantedKeys.length = this.stringOffsets.length
  }

  read(): BlockContents {
    const { node, way, relation } = this.handlers
    const contents = { nodes: false, ways: false }
    for (const bytes of this.groups) {
      const group = new PbfReader(bytes)
      for (let field; (field = group.nextField());) {
        contents.nodes ||= field <= 2
        contents.ways ||= field === 3
        if (field === 1 && node) this.readNode(group)
        else if (field === 2 && node) this.readDenseNodes(group)
        else if (field === 3 && way) this.readWay(group)
        else if (field === 4 && relation) this.readRelation(group)
      }
    }
    return contents
  }

  private readNode(group: PbfReader): void {
    const [keys, values]: number[][] = [[], []]
    let [id, x, y] = [0, 0, 0]
    for (let field, end = group.readVarint() + group.pos; (field = group.nextField(end));) {
      if (field === 1) id = group.readSVarint()
      else if (field === 2) group.readPackedVarint(keys)
      else if (field === 3) group.readPackedVarint(values)
      else if (field === 8) y = group.readSVarint()
      else if (field === 9) x = group.readSVarint()
    }
    this.handlers.node?.(id, this.scaled(x, this.xOffset), this.scaled(y, this.yOffset), this.tagsOf(keys, values))
  }

  private readDenseNodes(group: PbfReader): void {
    const columns: Record<number, Uint8Array> = {}
    for (let field, end = group.readVarint() + group.pos; (field = group.nextField(end));) {
      if ([1, 8, 9, 10].includes(field)) columns[field] = group.readBytes()
    }
    const [ids, ys, xs, pairs] = [1, 8, 9, 10].map((field) => new PbfReader(columns[field] ?? NO_BYTES))
    for (let id = 0, x = 0, y = 0; ids.pos < ids.length;) {
      id += ids.readSVarint()
      x += xs.readSVarint()
      y += ys.readSVarint()
      let tags: Tags | undefined
      for (let key; pairs.pos < pairs.length && (key = pairs.readVarint());) {
        tags = this.withTag(tags, key, pairs.readVarint())
      }
      this.handlers.node?.(id, this.scaled(x, this.xOffset), this.scaled(y, this.yOffset), tags)
    }
  }

  private readWay(group: PbfReader): void {
    const [keys, values]: number[][] = [[], []]
    let id = 0
    let nodeIds: Uint8Array = NO_BYTES
    for (let field, end = group.readVarint() + group.pos; (field = group.nextField(end));) {
      if (field === 1) id = group.readVarint(true)
      else if (field === 2) group.readPackedVarint(keys)
      else if (field === 3) group.readPackedVarint(values)
      else if (field === 8) nodeIds = group.readBytes()
    }
    this.handlers.way?.(id, this.tagsOf(keys, values), () => readDeltas(nodeIds))
  }

  private readRelation(group: PbfReader): void {
    const [keys, values, roles, types]: number[][] = [[], [], [], []]
    let ids: Uint8Array = NO_BYTES
    for (let field, end = group.readVarint() + group.pos; (field = group.nextField(end));) {
      if (field === 2) group.readPackedVarint(keys)
      else if (field === 3) group.readPackedVarint(values)
      else if (field === 8) group.readPackedVarint(roles)
      else if (field === 9) ids = group.readBytes()
      else if (field === 10) group.readPackedVarint(types)
    }
    const tags = this.tagsOf(keys, values)
    if (!tags) return
    const members = readDeltas(ids).map((id, at) => ({ id, type: MEMBER_TYPES[types[at]], role: this.text(roles[at]) }))
    this.handlers.relation?.(tags, members)
  }

  private scaled(value: number, offset: number): number {
    return Math.round((offset + this.granularity * value) / NANODEGREES_PER_UNIT)
  }

  private tagsOf(keys: number[], values: number[]): Tags | undefined {
    let tags: Tags | undefined
    for (let at = 0; at < keys.length; at++) tags = this.withTag(tags, keys[at], values[at])
    return tags
  }

  private withTag(tags: Tags | undefined, key: number, value: number): Tags | undefined {
    if (!(this.wantedKeys[key] ??= this.handlers.wantsKey(this.text(key)))) return tags
    tags ??= {}
    tags[this.text(key)] = this.text(value)
    return tags
  }

  /** Most strings belong to tags that nobody asks for, so each is decoded on first use. */
  private text(index: number): string {
    if (!(index < this.stringOffsets.length)) throw new Error('A string is missing from the table.')
    this.block.pos = this.stringOffsets[index]
    return (this.strings[index] ??= this.block.readString())
  }
}

function readDeltas(bytes: Uint8Array): number[] {
  const reader = new PbfReader(bytes)
  const values: number[] = []
  for (let value = 0; reader.pos < reader.length;) values.push((value += reader.readSVarint()))
  return values
}
