// Whether rows that share a key describe one thing, so that their rival values cannot all be right.
import { hasRivals, type Trial } from "./agreement.ts";
import type { Compared, Groups, Vote } from "./groups.ts";

const TRIED_GROUPS = 100;

/** Whether the column could say who reported each row: it has few names, and each comes once for a key. */
function namesSources({ holds, codes, isUsable }: Compared, groups: Groups, vote: Vote): boolean {
  const tried = Math.min(groups.codes.length, TRIED_GROUPS);
  let [withRepeats, largest] = [0, 0];
  for (let group = 0; group < tried && holds === "labels"; group++) {
    vote.take(groups, group, codes, isUsable, isUsable.length + 1);
    withRepeats += Number(vote.most > 1);
    largest = Math.max(largest, vote.total);
  }
  return withRepeats <= 0.05 * tried && isUsable.length <= 2 * largest;
}

/** The trials are those of one key. One column may just vary, as a product's price does from shop to shop. */
export function areRivalsFaults(trials: readonly Trial[], columns: readonly Compared[], vote: Vote): boolean {
  const isEnough = (some: readonly Trial[], least: number): boolean =>
    some.length >= 3 || some.filter(({ to }) => to.holds === "labels" || to.holds === "times").length >= least;
  const disputed = trials.filter((trial) => hasRivals(trial) || trial.dissent === "even" && trial.isSpecific);
  if (isEnough(disputed.filter(({ dissent }) => dissent !== "split"), 2)) return true;
  return isEnough(disputed, 1) && columns.some((column) => namesSources(column, disputed[0]!.groups, vote));
}
