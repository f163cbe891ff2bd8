/** `@frontity/connect`, which also has `connect` as its default. */
export * from "frontis";
export { connect as default } from "frontis";
