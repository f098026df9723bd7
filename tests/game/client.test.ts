import { expect, it, onTestFinished } from "vitest";
import { WorldHost } from "../../runtime/world.ts";
import { describeWithGame, GAME, probeMod } from "./support.ts";

const WIDGET = `AddClassPostConstruct("widgets/controls", function(controls)
  controls.greeting = controls:AddChild(require("widgets/text")(GLOBAL.UIFONT, 20, "Hello, " .. controls.owner.prefab))
end)`;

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
