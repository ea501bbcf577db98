module.exports = { start: 10, after(steps) { return this.start + steps } }
