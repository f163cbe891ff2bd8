export { default as Iframe } from "./iframe.tsx";
export { default as Image } from "./image.tsx";
export { default as Link } from "./link.tsx";
export { default as Script } from "./script.tsx";
export { default as Switch } from "./switch.tsx";
