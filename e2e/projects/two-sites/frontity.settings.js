const source = ["@frontity/tiny-router", "@frontity/wp-source", "@frontity/html2react"];

export default [
  {
    name: "main",
    state: {
      frontity: { title: "From the settings" },
      source: {
        data: { "/made-up": { isPostType: true, isPage: true, type: "page", id: 9001 } },
        page: {
          9001: {
            id: 9001,
            title: { rendered: "Made up" },
            content: { rendered: "<p>Not in WordPress</p>" },
          },
        },
      },
    },
    packages: [
      { name: "lab", state: { theme: { shout: "overwritten" } } },
      "extras",
      { name: "other", active: false },
      ...source,
    ],
  },
  { name: "other", match: "/other/", packages: ["other", "@frontity/tiny-router"] },
  { name: "amp", mode: "amp", match: ["/other/.*amp/$", "[?&]amp$"], packages: ["plain", ...source] },
];
