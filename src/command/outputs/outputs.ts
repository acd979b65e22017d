import type { CheckRequest } from "../command_line.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import { heedSignals, withCleanup } from "../interruption.ts";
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
export function withOutputs<T>(request: CheckRequest, io: Io, work: (outputs: Outputs) => Promise<T>): Promise<T> {
  const targets = findTargets(request, io);
  const drafts = new Map<OutputName, Draft>();
  const destinations = new Map<OutputName, Destination>();

  async function flush(): Promise<void> {
    for (const destination of destinations.values()) await destination.flush();
  }

  async function publish(names: readonly OutputName[]): Promise<void> {
    await flush();
    const whole = names.flatMap((name) => drafts.get(name) ?? []);
    for (const draft of whole) draft.seal();
    if (whole.length > 0) await heedSignals();
    for (const draft of whole) draft.publish();
  }

  function openAndWork(): Promise<T> {
    const token = crypto.randomUUID().slice(0, 8);
    for (const [name, target] of targets) {
      const draft = new Draft(target, token);
      drafts.set(name, draft);
      destinations.set(name, new Destination((text) => draft.write(text)));
    }
    for (const [name, path] of Object.entries(request.outputs)) {
      if (path === STANDARD_STREAM) destinations.set(name as OutputName, Destination.toChannel(io.stdout));
    }
    return work({ destinations, flush, publish });
  }

  return targets.size === 0
    ? openAndWork()
    : withCleanup(() => drafts.forEach((draft) => draft.discard()), openAndWork);
}
