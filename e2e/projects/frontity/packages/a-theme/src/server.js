import theme from "./client.js";

const server = {
  ads: ({ ctx, next }) => (ctx.path === "/ads.txt" ? (ctx.body = "from Koa") : next()),
  async length({ ctx, next }) {
    await next();
    ctx.set("x-length", String(ctx.body.length));
  },
  visitor({ ctx, state, next }) {
    state.theme.visitor = ctx.cookies.get("name") ?? "";
    return next();
  },
};

export default { ...theme, server: { theme: server } };
