module.exports = require("../support/require-es-module")("lodash-es");
