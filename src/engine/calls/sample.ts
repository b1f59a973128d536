import { z } from 'zod'
import { projectSchema } from '../../formats/schemas'
import type { Project } from '../../model/project'
import type { Call } from '../call'

const sampleProject: Call<Record<string, never>, Project> = {
  input: z.object({}),
  async run() {
    const { project } = await import('../../../resources/sample-depot.json')
    return projectSchema.parse(project)
  },
}

export const sampleCalls = { sampleProject }
