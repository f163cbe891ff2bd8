const source = {
  name: "@frontity/wp-source",
  state: {
    source: {
      homepage: "/sample-page",
      postsPage: "/blog",
      postTypes: [{ type: "movies", endpoint: "film" }],
    },
  },
};
const common = ["a-theme", source, "@frontity/tiny-router", "@frontity/html2react"];
const analytics = { name: "@frontity/google-analytics", state: { googleAnalytics: { trackingId: "G-0" } } };

export default [
  {
    name: "main",
    match: ["https://example\\.com"],
    state: { frontity: { url: "https://example.com/wordpress/" } },
    packages: [...common, analytics],
  },
  { name: "amp", match: ["/amp/$"], mode: "amp", packages: [...common, "@frontity/amp"] },
];
