import type { Settings } from "frontis/types";

// The WordPress site comes from FRONTITY_SOURCE_URL.
const settings: Settings = {
  packages: [
    "frontis/theme",
    "frontis/router",
    "frontis/source",
    "frontis/html2react",
    "frontis/comments",
    "frontis/contact-form-7",
  ],
};

export default settings;
