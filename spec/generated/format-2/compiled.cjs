Object.assign(exports, { __esModule: true, plus: (a, b) => a + b })
exports.default = Object.assign((a, b) => a - b, { twice: (a) => -2 * a })
