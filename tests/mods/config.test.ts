import { describe, expect, it } from "vitest";
import { InputError } from "../../runtime/input-error.ts";
import { type ConfigSetting, parseConfigSetting, resolveConfig } from "../../runtime/mods/config.ts";
import type { ModOption } from "../../runtime/mods/mod-info.ts";
import { toBytes } from "../../runtime/vm/bytes.ts";
import type { LuaData } from "../../runtime/vm/vm.ts";

function option(name: string, fallback: LuaData, choices: Record<string, LuaData> = {}): ModOption {
  const listed = Object.entries(choices).map(([description, data]) => ({ description, data }));
  return { name: toBytes(name), default: fallback, choices: listed };
}

const MODS = [
  {
    name: "pigs-1.2",
    options: [
      option("speed", 1, { Slow: 0.1 * 3, Normal: 1, Fast: 2 }),
      option("debug", true, { On: true, Off: false }),
      option("颜色", "red", { 蓝色: toBytes("蓝"), Digit: "7", Pair: [1, toBytes("蓝")] }),
      option("ui.scale", 1),
      option("motto", ""),
    ],
  },
  { name: "bees", options: [option("debug", false, { On: true, Off: false })] },
];

function resolve(...settings: (string | ConfigSetting)[]) {
  return resolveConfig(
    MODS,
    settings.map((given) => (typeof given === "string" ? parseConfigSetting(given) : given)),
  );
}

describe("resolveConfig", () => {
  it.each<[string | ConfigSetting, Record<string, LuaData>]>([
    ["speed=2", { speed: 2 }],
    ["speed=2.0", { speed: 2 }],
    ["speed=0.3", { speed: 0.1 * 3 }],
    ["speed=fast", { speed: 2 }],
    ["speed=Normal", {}],
    ["pigs-1.2.debug=false", { debug: false }],
    ["颜色=蓝", { [toBytes("颜色")]: toBytes("蓝") }],
    ["颜色=蓝色", { [toBytes("颜色")]: toBytes("蓝") }],
    ["颜色=7", { [toBytes("颜色")]: "7" }],
    ["颜色=red", {}],
    ["ui.scale=1.5", { "ui.scale": 1.5 }],
    ["motto=1=1", { motto: "1=1" }],
    [{ mod: "pigs-1.2", key: "debug", value: false }, { debug: false }],
    [{ key: "speed", value: 0.3 }, { speed: 0.1 * 3 }],
    [{ key: "颜色", value: [1, "蓝"] }, { [toBytes("颜色")]: [1, toBytes("蓝")] }],
  ])("understands %j", (setting, config) => {
    expect(resolve(setting)).toEqual([
      { name: "pigs-1.2", config },
      { name: "bees", config: {} },
    ]);
  });

  it("lets the later of two settings win", () => {
    expect(resolve("speed=2", "bees.debug=On", "speed=1").map(({ config }) => config)).toEqual([{}, { debug: true }]);
  });

  it.each<[string | ConfigSetting, string]>([
    ["speed", '--config takes [MOD.]KEY=VALUE, not "speed".'],
    ["speed=9", '"9" is not a value of pigs-1.2.speed. Choose from: 0.3 (Slow), 1 (Normal), 2 (Fast).'],
    ["bees.debug=", '"" is not a value of bees.debug. Choose from: true (On), false (Off).'],
    [{ key: "bees.debug", value: 1 }, "1 is not a value of bees.debug. Choose from: true (On), false (Off)."],
    ["debug=true", 'Several mods have the option "debug". Choose from: pigs-1.2.debug, bees.debug.'],
    ["bees.speed=1", 'The mod bees has no option "speed". Choose from: debug.'],
    ["cows.speed=1", 'There is no mod "cows" to configure. Choose from: pigs-1.2, bees.'],
    [{ mod: "cows", key: "speed", value: 1 }, 'There is no mod "cows" to configure. Choose from: pigs-1.2, bees.'],
  ])("refuses %j, listing the choices", (setting, message) => {
    expect(() => resolve(setting)).toThrow(new InputError(message));
  });

  it("lists every mod's options for an unknown key", () => {
    expect(() => resolve("sped=1")).toThrow(
      /^No loaded mod has the option "sped"\. .*pigs-1\.2\.speed.*bees\.debug\.$/,
    );
  });

  it("keeps a mod's control characters out of the message", () => {
    const mods = [{ name: "m", options: [option("k", 1, { "a\n\x1b[2J": 1 })] }];
    expect(() => resolveConfig(mods, [{ key: "k", value: 2 }])).toThrow("1 (a \\x1b[2J).");
  });
});
