declare const counter: { start: number; after(steps: number): number }
export = counter
