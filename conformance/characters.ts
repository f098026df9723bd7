import { failureOf, firstLine, type Inputs, percent, quietWorld } from "./measure.ts";

const PICK = `
  local player, sapling = Ents[...], SpawnPrefab("sapling")
  sapling.Transform:SetPosition(8, 0, 0)
  player.components.locomotor:PushAction(BufferedAction(player, sapling, ACTIONS.PICK), true)`;

const CHECK = `
  local player = Ents[...]
  assert(player:GetPosition().x > 5, "did not walk to the sapling")
  assert(player.components.inventory:Has("twigs", 1), "did not pick the sapling")`;

/** Each character joins, walks to a sapling, picks it, is saved and leaves. */
export function characters({ game, only }: Inputs): boolean {
  const world = quietWorld({ game });
  const names = only.length > 0 ? only : (world.evaluate("return DST_CHARACTERLIST")[0] as string[]);
  const restore = world.snapshot();
  const able = names.filter((name) => {
    restore();
    const failure = failureOf(() => {
      const guid = world.addPlayer(name);
      world.advance(1);
      world.evaluate(PICK, "(pick)", guid);
      world.advance(8);
      world.evaluate(CHECK, "(check)", guid);
      world.save();
      world.removePlayer(guid);
      world.advance(1);
    });
    if (failure) console.log(`  ${name}: ${firstLine(failure)}`);
    return !failure;
  });
  world.dispose();
  console.log(`  ${percent(able.length, names.length)} join, walk, pick and leave`);
  return able.length === names.length;
}
