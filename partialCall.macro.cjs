module.exports = require("./dist/macro/macro.js");
