import createError from 'http-errors';
import { z } from 'zod';

/** What an integer column can hold. */
export const Id = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const Page = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(20).describe('How many rows.'),
  offset: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(0)
    .describe('How many rows to skip.'),
});

export const NewOrder = z.strictObject({
  customerId: Id,
  items: z
    .array(z.strictObject({ productId: Id, qty: z.int().min(1).max(99) }))
    .min(1)
    .max(50),
  notes: z
    .string()
    .max(500)
    .refine((notes) => !/[\0\p{Surrogate}]/u.test(notes), 'Expected well-formed text without NUL characters')
    .optional(),
});

/** Returns the input as its schema reads it, or throws a 400 that names the first fault. */
export function parse<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0] as z.core.$ZodIssue;
  throw createError(400, `${z.core.toDotPath(path) || 'The body'}: ${message}.`);
}
