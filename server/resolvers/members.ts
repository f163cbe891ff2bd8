import type { Context } from "../context/context.ts";
import { admitSignIn, endSession, startSession } from "../context/sign-in.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { PublicError } from "../runtime/errors.ts";
import { unlockPost } from "../wordpress/rest/granted.ts";
import { DISCUSSION, findPost } from "../wordpress/rest/posts.ts";
import { typeNamed } from "../wordpress/site/profile.ts";
import { cookieOnOurSite } from "../wordpress/gateway/cookies.ts";
import {
  canRegister,
  NoLoginFormError,
  passwordCookie,
  signIn,
  signOut,
} from "../wordpress/writes/membership.ts";
import { checkLength } from "./arguments.ts";
import { memberWrites } from "./member-writes.ts";
import { viewerOf } from "./viewer.ts";
import { markForCdn } from "../context/wordpress-cookies.ts";

export const SIGN_IN_PATH = "/_frontis/sign-in";

export const TOO_MANY_ATTEMPTS = "There were too many attempts. Try again in a minute.";
/** The same whether or not the account exists. */
const REFUSED = {
  code: "SIGN_IN_FAILED",
  message: "The name or the password is wrong, or this account has to sign in on WordPress's own page.",
};

async function rememberPassword(context: Context, password: string): Promise<void> {
  const { reader, visitor, own } = context;
  const given = await passwordCookie(reader, visitor.sender, password);
  if (!given) throw new PublicError("This site does not remember passwords.", 403, "PASSWORD_NOT_KEPT");
  const pair = `${given.name}=${given.value}`;
  context.addCookie(cookieOnOurSite({ ...given, httpOnly: true, sameSite: "lax" }, own)!);
  markForCdn(context, [given]);
  // PHP takes the first of two cookies with one name.
  context.become({
    ...context.identity,
    cookie: [pair, context.identity?.cookie].filter(Boolean).join("; "),
  });
}

export const members: Resolvers = {
  SignInLinks: {
    register: async ({ register }, _, { reader }) =>
      (await canRegister(reader).catch(() => true)) ? register! : null,
  },
  Query: {
    viewer: (_, __, { identity }) => viewerOf(identity?.user),
    async signInLinks(_, __, context) {
      if (!context.site.seal) return null;
      const { home, siteUrl, hasPlugin } = (await context.open()).profile;
      const { previewAuthKey, loginPath } = context.services.config;
      const form = loginPath ? home + loginPath : `${siteUrl}/wp-login.php`;
      return {
        lostPassword: `${form}?action=lostpassword`,
        register: `${form}?action=register`,
        onWordPress: hasPlugin && previewAuthKey ? context.own.base + SIGN_IN_PATH : null,
      };
    },
  },
  Mutation: {
    async signIn(_, { login, password, remember }, context) {
      checkLength(context, login + password, "The name with the password");
      if (!context.site.seal) {
        context.log.warn("A visitor tried to sign in. Set FRONTITY_SESSION_SECRET to let them.");
        return { error: { code: "SIGN_IN_OFF", message: "Signing in is switched off on this site." } };
      }
      const noteOutcome = await admitSignIn(context, [login]);
      if (!noteOutcome)
        return {
          error: {
            code: "TOO_MANY_ATTEMPTS",
            message: TOO_MANY_ATTEMPTS,
          },
        };
      try {
        const cookies = await signIn(
          await context.open(),
          context.visitor.sender,
          login,
          password,
          Boolean(remember),
        );
        const hasSucceeded = await startSession(context, cookies, Boolean(remember));
        await noteOutcome(hasSucceeded);
        return hasSucceeded ? { viewer: viewerOf(context.identity!.user) } : { error: REFUSED };
      } catch (error) {
        if (!(error instanceof NoLoginFormError)) throw error;
        context.log.warn(error.detail);
        return { error: { code: error.code, message: error.message } };
      }
    },
    async signOut(_, __, context) {
      const { identity } = context;
      endSession(context);
      for (const name of Object.keys(context.visitor.unsealed ?? {})) context.setCookie(name, "");
      if (identity?.nonce) await signOut(await context.open(), identity.cookie);
      return true;
    },
    async unlockPost(_, { id, type, password }, context) {
      checkLength(context, password, "The password");
      const reader = await context.open();
      const post = await findPost(reader, id, DISCUSSION, ({ slug }) => slug === (type ?? slug));
      if (!post) return { code: "NOT_FOUND", message: "This post no longer exists." };
      if (!password) return { code: "INCORRECT_PASSWORD", message: "Enter the password." };
      try {
        await unlockPost(reader, typeNamed(reader.profile, post.type)!, post, password);
        await rememberPassword(context, password);
        return null;
      } catch (error) {
        if (error instanceof PublicError && error.status === 403)
          return { code: error.code, message: error.message };
        throw error;
      }
    },
    ...memberWrites,
  },
};
