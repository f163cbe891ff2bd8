import type { Settings } from "frontis/types";

// The WordPress site comes from FRONTITY_SOURCE_URL.
const settings: Settings = { packages: ["frontis/wordpress-theme", "frontis/source"] };

export default settings;
