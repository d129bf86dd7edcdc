import type { Compilation, Compiler } from 'tfw-compiler'
import { z } from 'zod'
import { most } from '../answer.ts'

export interface Tool<
  Input extends z.ZodRawShape = z.ZodRawShape,
  Output extends z.ZodRawShape = z.ZodRawShape,
> {
  readonly title: string
  readonly description: string
  readonly input: Input
  readonly output: Output
  run(
    input: z.infer<z.ZodObject<Input>>,
    compilation: Compilation,
    compiler: Compiler,
  ): z.infer<z.ZodObject<Output>> | Promise<z.infer<z.ZodObject<Output>>>
}

/** Holds a tool's `run` to its schemas. */
export function tool<Input extends z.ZodRawShape, Output extends z.ZodRawShape>(
  own: Tool<Input, Output>,
): Tool {
  return own as unknown as Tool
}

export const name = z.string().min(1).max(1000)
export const offset = z
  .number()
  .int()
  .min(0)
  .optional()
  .describe('The `nextOffset` of the previous answer.')
export const paging = { offset, limit: z.number().int().min(1).max(most.items).optional() }

export const text = z.string().optional()
export const count = z.number().optional()

export function listOf<Item extends z.ZodRawShape>(item: Item) {
  return {
    total: z.number(),
    items: z.array(z.object(item)),
    nextOffset: count,
    hint: text.describe('What to try next, or what to know about the answer.'),
  }
}
