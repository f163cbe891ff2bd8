export default {
  packages: [
    "frontis/wordpress-theme",
    "own",
    "frontis/source",
    "frontis/router",
    "frontis/html2react",
    "frontis/comments",
    "frontis/contact-form-7",
  ],
};
