import { expect, test } from 'vitest'
import { problemSchema } from '../../../src/formats/schemas'
import { InputError } from '../../../src/model/input-error'
import { allSites } from '../../../src/model/problem'
import { Random } from '../../../src/solver/random'
import { damage, read } from './support'

const LIST = `id,type,name,lat,lon,kg,trailer,open,close,service,priority
D,depot,Yard,47.2008,9.5453,0,yes,05:00,18:00,0,
A,customer,"Mill, Old",47.1065,9.5252,550,yes,,,8,1
B,customer,Shop,47.2324,9.5468,800.5,no,09:00,15:00,8,2
P,parking,Lay-by,47.1401,9.5211,,,,,,`

test('a damaged customer list gives a sound problem or a clear error', async () => {
  const random = new Random(2)
  for (let round = 0; round < 500; round++) {
    const text = damage(damage(damage(LIST, random), random), random)
    const outcome = await read(text).catch((error) => error)
    if (outcome instanceof Error) expect(outcome, text).toBeInstanceOf(InputError)
    else {
      const ids = allSites(outcome.problem).map(({ id }) => id)
      expect(problemSchema.safeParse(outcome.problem).error, text).toBeUndefined()
      expect(new Set(ids).size, text).toBe(ids.length)
    }
  }
})
