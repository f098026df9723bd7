/** The long soak of docs/library.md. */
import { Command, Option } from "commander";
import { VM_NAMES, type VmName } from "../../runtime/vm/vm.ts";
import { failureOf } from "../measure.ts";
import { growth, Soak, total } from "./soak.ts";

const DAY_SECONDS = 480;
/** Steps of this size spread the saves evenly over the times of day, and never repeat. */
const GOLDEN_RATIO = 0.6180339887;

const { days, seeds, vm } = new Command("npm run soak --")
  .option("--days <n>", "game days for each seed", Number, 10)
  .option("--seeds <n...>", "the seeds", ["1", "2", "3", "4", "5"])
  .addOption(new Option("--vm <name>", "the Lua VM").choices(VM_NAMES).default("lua51"))
  .parse()
  .opts<{ days: number; seeds: string[]; vm: VmName }>();

function passes(seed: number): boolean {
  const soak = new Soak({ seed, vm });
  let faults = 0;
  const report = (lines: string[]): void => {
    for (const line of lines) console.log(`  ${line}`);
    faults += lines.length;
  };
  console.log(`seed ${seed}`);
  const failure = failureOf(() => {
    for (let day = 1; day <= days; day++) {
      report(soak.round(DAY_SECONDS, DAY_SECONDS * (((seed * days + day) * GOLDEN_RATIO) % 1)));
      const count = soak.counts.at(-1) ?? {};
      const [entities, tasks, listeners] = [total(count, "entity"), total(count, "task"), total(count, "listener")];
      console.log(`  day ${day}: ${entities} entities, ${tasks} tasks, ${listeners} listeners`);
    }
    report([...growth(soak.counts), ...soak.leftovers()]);
  });
  if (failure) report([failure.message]);
  console.log(`  ${faults} faults; ${soak.factsCompared} facts compared across saves`);
  soak.world.dispose();
  return faults === 0;
}

process.exitCode = seeds.map(Number).map(passes).every(Boolean) ? 0 : 1;
