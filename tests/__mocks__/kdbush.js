module.exports = require("../support/require-es-module")("kdbush");
