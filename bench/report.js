export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String))
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)))
  console.log(`\n${title}\n`)
  for (const row of cells)
    console.log(
      row
        .map((cell, at) => cell.padEnd(widths[at]))
        .join('  ')
        .trimEnd(),
    )
}

export const TARGET_HEADER = ['', 'measured', 'at most', '']

export const targetRow = (name, measured, limit) => [
  name,
  Number.isInteger(measured) ? measured : measured.toFixed(2),
  limit,
  measured <= limit ? 'met' : 'MISSED',
]
