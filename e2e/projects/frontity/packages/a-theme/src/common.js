exports.one = `one ${require("./other.js")}`;
