import { expect } from 'chai'
import { toStrictJsonSchema } from 'openai/lib/transform'

export const schemaOf = ({ inputSchema }, target = 'draft-2020-12') =>
  inputSchema['~standard'].jsonSchema.input({ target })

export const validate = ({ inputSchema }, input) => inputSchema['~standard'].validate(input)

/** OpenAI's own converter throws for what its API refuses, and changes nothing that is strict. */
export function expectOpenAiToTake(tool) {
  for (const target of ['draft-07', 'draft-2020-12']) {
    const schema = schemaOf(tool, target)
    expect(toStrictJsonSchema(schema)).to.deep.equal(schema)
  }
}
