import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { drawbar } from '../support/cli'

test('help and the version go to standard output with status 0', async () => {
  expect(await drawbar('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
  const help = await drawbar('--help')
  expect(help.status).toBe(0)
  for (const command of ['solve', 'check', 'inspect', 'matrix', 'serve']) expect(help.stdout).toContain(`  ${command} `)
})

test.each([[[]], [['plan']], [['serve', '--colour']]])('the usage %j is refused with status 2', async (args) => {
  const { status, stdout, stderr } = await drawbar(...args)
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toContain('--help')
})
