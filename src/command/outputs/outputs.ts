import { setImmediate } from "node:timers/promises";
import type { CheckRequest } from "../command_line.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import { withCleanup } from "../interruption.ts";
import type { Io } from "../io.ts";
import { Destination } from "./destination.ts";
import { Draft } from "./draft.ts";
import { findTargets, type OutputName } from "./targets.ts";

/** The outputs that were asked for. */
export interface Outputs {
  readonly destinations: ReadonlyMap<OutputName, Destination>;
  flush(): Promise<void>;
  /** Gives these their final names, once all of them are safe on the disk. */
  publish(names: readonly OutputName[]): Promise<void>;
}

/** Opens the outputs for the work. Whatever it has not published when it ends, or is ended, leaves no trace. */
export async function withOutputs<T>(
  request: CheckRequest,
  io: Io,
  work: (outputs: Outputs) => Promise<T>,
): Promise<T> {
  const targets = findTargets(request, io);
  const drafts = new Map<OutputName, Draft>();
  const destinations = new Map<OutputName, Destination>();

  async function flush(): Promise<void> {
    for (const destination of destinations.values()) await destination.flush();
  }

  async function publish(names: readonly OutputName[]): Promise<void> {
    await flush();
    const whole = names.flatMap((name) => drafts.get(name) ?? []);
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
    for (const [name, target] of targets) {
      const draft = new Draft(target, token);
      drafts.set(name, draft);
      destinations.set(name, new Destination((data) => draft.write(data)));
    }
    for (const [name, path] of Object.entries(request.outputs)) {
      if (path === STANDARD_STREAM) destinations.set(name as OutputName, Destination.toChannel(io.stdout));
    }
    return await work({ destinations, flush, publish });
  } finally {
    for (const draft of drafts.values()) draft.close();
  }
}
