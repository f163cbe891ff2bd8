import * as prompts from "@clack/prompts";
import { readConfig } from "../../../../server/runtime/config.ts";
import { createOptions, type CreateOptions } from "../commands/create.ts";
import { checkPackageName, checkProjectName } from "../steps/names.ts";
import { openWordPress } from "../steps/wordpress.ts";

function answer<Value>(value: Value): Exclude<Value, symbol> {
  if (prompts.isCancel(value)) throw new Error("Cancelled. Nothing was made.");
  return value as Exclude<Value, symbol>;
}

async function askName(
  message: string,
  placeholder: string,
  check: (name: string) => string,
): Promise<string> {
  const validate = (typed?: string): string | undefined => {
    try {
      return void check(typed || placeholder);
    } catch (error) {
      return (error as Error).message;
    }
  };
  return answer(await prompts.text({ message, placeholder, defaultValue: placeholder, validate }));
}

export const askPackageName = (): Promise<string> =>
  askName("What is the package called?", "my-package", checkPackageName);

async function askAddress(): Promise<string> {
  for (;;) {
    const url = answer(
      await prompts.text({
        message: "What is the address of your WordPress site?",
        placeholder: "Leave it empty to try a WordPress on this machine",
      }),
    )?.trim();
    if (
      !url &&
      answer(
        await prompts.confirm({
          message: "Use a local WordPress with sample content? It takes about 500 MB.",
        }),
      )
    )
      return "";
    const problem = url
      ? await Promise.resolve()
          .then(() => openWordPress({ url, auth: readConfig().sourceAuth }))
          .then(
            () => "",
            (error: Error) => error.message,
          )
      : undefined;
    if (problem === "") return url;
    if (problem) prompts.log.error(problem);
  }
}

/** Asks for what the arguments and the environment leave open. */
export async function askCreate(given: CreateOptions): Promise<CreateOptions> {
  const known = createOptions(given);
  const name =
    known.name || known.useCwd || known.path
      ? known.name
      : await askName("What is the project called?", "my-site", checkProjectName);
  return { ...given, name, url: known.url || readConfig().sourceUrl || (await askAddress()) };
}

export async function askHost(): Promise<string> {
  const options = ["vercel", "netlify", "cloudflare", "container"].map((value) => ({ value }));
  return answer(await prompts.select({ message: "Where is it to be deployed?", options }));
}
