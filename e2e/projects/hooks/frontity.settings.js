export default {
  packages: ["own", "frontis/router", "frontis/source"],
  state: { router: { autoFetch: false } },
};
