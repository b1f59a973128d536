import { expect, test } from 'vitest'
import { openApp } from '../support/app'

test('the first screen makes its three offers', async () => {
  const { page } = await openApp()
  for (const name of [/Import customers/, /Open a project/, /Try the sample/]) {
    await expect.poll(() => page.getByRole('button', { name }).count()).toBe(1)
  }
})
