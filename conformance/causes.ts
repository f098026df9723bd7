/** The failures that have been traced by reading the code that fails. Any other counts against Vivarium. */

export interface Cause {
  /** The prefabs or mods that fail so. */
  readonly names: RegExp;
  /** What their error says. */
  readonly message: RegExp;
  readonly explanation: string;
  readonly hasNoConstructor?: boolean;
}

export const PREFAB_CAUSES: readonly Cause[] = [
  {
    names: /^(lavaarena|quagmire)(stage)?_(?!food$|network$)/,
    message: /gave nil/,
    explanation: "the whole constructor is in the server code of the Forge or the Gorge, which is not shipped",
    hasNoConstructor: true,
  },
  {
    names: /^(global|quagmire_food)$/,
    message: /gave nil/,
    explanation: "a list of assets, whose constructor is empty",
    hasNoConstructor: true,
  },
  {
    names: /^(world|shard_network|(forest|cave|lavaarena|quagmire)(_network)?)$/,
    message: /gave nil|assertion failed/,
    explanation: "a world or its network entity, which refuses to be the second of its kind",
  },
  {
    names: /^hermitcrabtea_(firenettles|succulent_picked)_buff$/,
    message: /local 'dt'/,
    explanation: "an unused buff that starts a timer with no duration",
  },
  {
    names: /^(fishingnetvisualizer|player_classified)$/,
    message: /field '(thrower|_parent)'/,
    explanation: "a part of something else, which needs the entity that made it",
  },
  {
    names: /^nutrients_overlay_visual$/,
    message: /nutrients_visual_manager/,
    explanation: "needs a component that a dedicated server's world lacks",
  },
];

export const MOD_CAUSES: readonly Cause[] = [
  { names: /./, message: /needs another mod/, explanation: "needs a mod that its modinfo.lua lists" },
  { names: /^Feast-and-Famine/, message: /SetupGemCoreEnv/, explanation: "needs Gem Core, which it does not list" },
  { names: /^Dragonfly-Mount/, message: /glassic_api_loader/, explanation: "lacks its GlassicAPI submodule" },
  {
    names: /^(dst_mod_klee|ShovelKnightDST)/,
    message: /module '(widgets\/draggable_genshinbtn|components\/characterspecific)' not found/,
    explanation: "requires a file that neither it nor the game has",
  },
  {
    names: /^(Rezecib-s-Rebalance|dst-multiverse)/,
    message: /looking for applyupgrades|'setupvalue'/,
    explanation: "patches a private upvalue that the game has since moved or dropped",
  },
];

export function causeOf(causes: readonly Cause[], name: string, message: string): Cause | undefined {
  return causes.find((cause) => cause.names.test(name) && cause.message.test(message));
}
