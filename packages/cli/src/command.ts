import { EventEmitter } from "node:events";
import { resolve } from "node:path";
import { loadEnvFile, type CommonOptions } from "./options.ts";

export interface CommandEvents {
  /** A step begins. */
  start: [step: string];
  /** A step has succeeded. */
  end: [step: string];
  message: [text: string];
  warning: [text: string];
}

export interface Progress<Result> extends Promise<Result> {
  on<Event extends keyof CommandEvents>(
    event: Event,
    listener: (...args: CommandEvents[Event]) => void,
  ): this;
}

export interface Task {
  cwd: string;
  signal?: AbortSignal;
  step<Result>(this: void, title: string, run: () => Result | Promise<Result>): Promise<Result>;
  say(this: void, text: string): void;
  warn(this: void, text: string): void;
}

/** Makes a command: a function of its options that returns a promise with events. */
export function command<Options extends CommonOptions, Result>(
  run: (options: Options, task: Task) => Promise<Result>,
): (options?: Options) => Progress<Result> {
  return (options = {} as Options) => {
    const events = new EventEmitter();
    const { signal } = options;
    const task: Task = {
      cwd: resolve(options.cwd ?? "."),
      signal,
      async step(title, work) {
        signal?.throwIfAborted();
        events.emit("start", title);
        const result = await work();
        events.emit("end", title);
        return result;
      },
      say: (text) => void events.emit("message", text),
      warn: (text) => void events.emit("warning", text),
    };
    // A tick later, so that the caller's listeners hear the first step.
    const promise = Promise.resolve().then(() => {
      loadEnvFile(task.cwd);
      return run(options, task);
    }) as Progress<Result>;
    promise.on = (event, listener) => {
      events.on(event, listener as (...args: unknown[]) => void);
      return promise;
    };
    return promise;
  };
}
