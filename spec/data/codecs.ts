import * as t from 'io-ts'

export const DateFromText = new t.Type(
  'DateFromText',
  (value) => value instanceof Date,
  (input, context) =>
    typeof input === 'string' && Date.parse(input) >= 0
      ? t.success(new Date(input))
      : t.failure(input, context),
  (date) => date.toISOString(),
)
