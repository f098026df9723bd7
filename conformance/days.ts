import { failureOf, type Inputs, quietWorld } from "./measure.ts";

const DAYS = 3;
const DAY_SECONDS = 480;

/** The creatures whose brains the built-in library documents, and the homes of those that have one. */
const CREATURES = `beefalo bunnyman deer lavae_pet lightflier lightflier_flower penguin perd pigman pighouse
  polly_rogers rabbithouse smallbird spider spider_water spiderden stalker stalker_minion1 stalker_minion2 toadstool`;

const POPULATE = `
  local names = ...
  for index, name in ipairs(names) do
    local angle = 2 * math.pi * index / #names
    SpawnPrefab(name).Transform:SetPosition(35 * math.cos(angle), 0, 35 * math.sin(angle))
  end
  local werepig = SpawnPrefab("pigman")
  werepig.Transform:SetPosition(15, 0, 15)
  werepig.components.werebeast:SetWere()
  AllPlayers[1].components.health:SetMinHealth(1)`;

/** The creatures live in a ring round a player, who can be hurt but not killed. */
export function days({ game }: Inputs): boolean {
  const world = quietWorld({ game });
  const failure = failureOf(() => {
    world.addPlayer();
    world.evaluate(POPULATE, "(populate)", CREATURES.split(/\s+/));
    world.advance(DAYS * DAY_SECONDS + 1);
  });
  const [cycles, entities] = world.evaluate("return TheWorld.state.cycles, NumEnts");
  console.log(failure?.message ?? `  ${cycles} days passed with no error, leaving ${entities} entities`);
  world.dispose();
  return !failure && cycles === DAYS;
}
