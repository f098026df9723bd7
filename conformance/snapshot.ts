import { type Inputs, median, millisecondsOf, quietWorld } from "./measure.ts";

const MOST_MILLISECONDS = 50;
const RESTORES = 9;

const POPULATE = `
  for index = 1, 25 do
    for _, name in ipairs({ "pigman", "spider", "beefalo", "evergreen" }) do
      SpawnPrefab(name).Transform:SetPosition(math.random(-40, 40), 0, math.random(-40, 40))
    end
  end`;

const FINGERPRINT = `
  local lines = {}
  for guid, inst in pairs(Ents) do
    local x, _, z = (inst.Transform or TheWorld.Transform):GetWorldPosition()
    lines[#lines + 1] = table.concat({ guid, x, z, inst.sg and inst.sg.currentstate.name or "" }, " ")
  end
  return table.concat(lines, "\\n") .. math.random()`;

/** Restores a world with a player and a fight in it, and checks that the next seconds go as they did. */
export function snapshot({ game }: Inputs): boolean {
  const world = quietWorld({ game });
  world.addPlayer();
  world.evaluate(POPULATE);
  world.advance(2);
  const restore = world.snapshot();
  const outcomes = new Set<unknown>();
  const times = Array.from({ length: RESTORES }, () => {
    world.advance(3);
    outcomes.add(world.evaluate(FINGERPRINT)[0]);
    return millisecondsOf(restore);
  });
  world.dispose();
  console.log(
    `  a restore takes ${median(times).toFixed(1)} ms; ${RESTORES} continuations had ${outcomes.size} outcome`,
  );
  return median(times) < MOST_MILLISECONDS && outcomes.size === 1;
}
