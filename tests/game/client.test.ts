import { expect, it, onTestFinished } from "vitest";
import { WorldHost } from "../../runtime/world.ts";
import { temporaryFolder } from "../files/temporary-folder.ts";
import { vivarium } from "../support/cli.ts";
import { describeWithGame, GAME, probeMod } from "./support.ts";

const WIDGET = `AddClassPostConstruct("widgets/controls", function(controls)
  controls.greeting = controls:AddChild(require("widgets/text")(GLOBAL.UIFONT, 20, "Hello, " .. controls.owner.prefab))
end)`;

it("runs a client when asked, which has nothing to save", async () => {
  const folder = temporaryFolder({ "ask.lua": "print(TheWorld.ismastersim)" });
  const args = ["run", "--role", "client", "--vm", "lua51", "--seconds", "0", "--script", "ask.lua"];
  expect(await vivarium(args, folder)).toMatchObject({ code: 0, stdout: "false\n" });
  expect((await vivarium([...args, "--save", "world.json"], folder)).code).toBe(2);
});

describeWithGame("a client on the game's scripts", () => {
  it("builds half of each prefab, and gives its player a HUD that mods add to", () => {
    const mods = [{ name: "probe", path: probeMod({ "modmain.lua": WIDGET }) }];
    const world = new WorldHost({ game: GAME, role: "client", mods });
    onTestFinished(() => world.dispose());
    expect(world.evaluate('return TheWorld.ismastersim, SpawnPrefab("pigman").components.health')).toEqual([
      false,
      undefined,
    ]);

    world.addPlayer("wendy");
    world.advance(1);
    const seen = "return ThePlayer.HUD.controls.greeting:GetString(), ThePlayer.replica.health:GetPercent()";
    expect(world.evaluate(seen)).toEqual(["Hello, wendy", 1]);
  });
});
