import { setImmediate } from "node:timers/promises";
import type { CheckRequest } from "../command_line.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import { withCleanup } from "../interruption.ts";
import type { Io } from "../io.ts";
import type { Workload } from "../workload.ts";
import { Destination } from "./destination.ts";
import { Draft } from "./draft.ts";
import { makeFolders, type OutputName, type OutputPath } from "./paths.ts";
import { findTargets } from "./targets.ts";

/** The outputs that were asked for. */
export interface Outputs {
  /** By path. */
  readonly destinations: ReadonlyMap<string, Destination>;
  flush(): Promise<void>;
  /** Gives these their final names, once all of them are safe on the disk. */
  publish(names: readonly OutputName[]): Promise<void>;
}

/** Opens the outputs for the work. Whatever it has not published when it ends, or is ended, leaves no trace. */
export async function withOutputs<T>(
  outputs: readonly OutputPath[],
  workload: Workload,
  request: CheckRequest,
  io: Io,
  work: (outputs: Outputs) => Promise<T>,
): Promise<T> {
  const removeFolders = makeFolders(outputs.flatMap(({ name, path }) => path === request.outputs[name] ? [] : [path]));
  const drafts = new Map<string, Draft>();
  const destinations = new Map<string, Destination>();

  async function flush(): Promise<void> {
    for (const destination of destinations.values()) await destination.flush();
    for (const draft of drafts.values()) await draft.flush();
  }

  async function publish(names: readonly OutputName[]): Promise<void> {
    await flush();
    const whole = outputs.filter(({ name }) => names.includes(name)).flatMap(({ path }) => drafts.get(path) ?? []);
    if (whole.length === 0) return;
    await withCleanup(() => whole.forEach((draft) => draft.removeName()), async () => {
      for (const draft of whole) await draft.seal();
      // A signal that came meanwhile is heard here.
      await setImmediate();
      for (const draft of whole) draft.publish();
    });
  }

  try {
    const token = crypto.randomUUID().slice(0, 8);
    for (const [path, target] of findTargets(outputs, workload.paths, request.schema, io)) {
      const draft = new Draft(target, token);
      drafts.set(path, draft);
      destinations.set(path, new Destination((data) => draft.write(data)));
    }
    for (const { path } of outputs) {
      if (path === STANDARD_STREAM) destinations.set(path, Destination.toChannel(io.stdout));
    }
    return await work({ destinations, flush, publish });
  } finally {
    for (const draft of drafts.values()) await draft.close();
    removeFolders();
  }
}
