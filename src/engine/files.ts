import { randomBytes } from 'node:crypto'
import { constants } from 'node:fs'
import { access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { InputError } from '../model/input-error'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'you do not have permission',
  EPERM: 'you do not have permission, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the disk cannot hold a file this large',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'it is a link that leads back to itself',
  EIO: 'the disk reported a fault',
}

/** Turns a file system's refusal into a sentence for the user. Any other error passes unchanged. */
export function explainFileError(error: unknown, verb = 'open', name?: string): unknown {
  const { code = '', path } = (error ?? {}) as NodeJS.ErrnoException
  if (!Object.hasOwn(CAUSES, code)) return error
  return new InputError(`Cannot ${verb} ${name ?? path ?? 'the file'}: ${CAUSES[code]}.`, { cause: error })
}

/** Whatever happens meanwhile, `path` holds the old content or the new, whole. */
export async function writeFileAtomic(path: string, content: Uint8Array | string, name = path): Promise<void> {
  try {
    const target = await realpath(path).catch(() => path)
    const old = await stat(target).catch(() => null)
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    if (old && !old.isFile()) return await writeFile(path, content)
    if (old) await access(target, constants.W_OK)
    await replace(target, content, old?.mode)
  } catch (error) {
    throw explainFileError(error, 'save', name)
  }
}

async function replace(target: string, content: Uint8Array | string, mode?: number): Promise<void> {
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(4).toString('hex')}.tmp`)
  const file = await open(draft, 'wx')
  try {
    try {
      // Some network and removable disks have no modes.
      if (mode !== undefined) await file.chmod(mode).catch(() => {})
      await file.writeFile(content)
      await file.sync()
    } finally {
      await file.close()
    }
    await renamePatiently(draft, target)
  } catch (error) {
    await rm(draft, { force: true })
    throw error
  }
}

/** On Windows a virus scanner or a sync tool often holds a new file for a moment. */
async function renamePatiently(from: string, to: string, tries = process.platform === 'win32' ? 10 : 1): Promise<void> {
  try {
    await rename(from, to)
  } catch (error) {
    if (tries === 1) throw error
    await sleep(100)
    await renamePatiently(from, to, tries - 1)
  }
}
