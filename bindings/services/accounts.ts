import { answers, declareEach, inert } from "../declaration/methods.ts";
import { singleton } from "./singleton.ts";

/** The scrapbook is stored in numbered parts, each with methods of its own. */
function forEachScrapbook(name: (part: number) => string): string {
  return Array.from({ length: 16 }, (_, part) => name(part)).join(" ");
}

export const inventory = singleton("TheInventory", "InventoryProxy", "Klei accounts: nobody owns a skin.", {
  ...declareEach(
    `CheckClientOwnership CheckOwnership CheckOwnershipGetLatest HasDownloadedInventory HasSupportForOfflineSkins
     IsAchievementUnlocked IsDownloadingInventory`,
    answers(false),
  ),
  ...declareEach(
    `GetClientGiftCount GetCurrencyAmount GetKleiPointsAmount GetOwnedItemCount GetOwnedItemCountForCommerce
     GetVirtualIAPCurrencyAmount GetWXP GetWXPLevel`,
    answers(0),
  ),
  ...declareEach(
    `GetAllUnlockedAchievements GetClientUnlockableItems GetFullInventory GetLocalCookBook GetLocalGenericKV
     GetLocalPlantRegistry GetLocalScrapbook GetLocalSkillTree GetUnlockableItems
     GetUnopenedEntitlementItems GetUnopenedItems`,
    answers([]),
  ),
  ValidateWithSignature: answers(true),
  ...declareEach(
    forEachScrapbook((part) => `GetLocalScrapbook${part}`),
    answers([]),
  ),
  ...inert(forEachScrapbook((part) => `AddScrapbook${part}Key SetScrapbook${part}Value`)),
  ...inert(`AddCookBookKey AddEmoji AddFreeItemForEveryone AddGenericKVKey AddItemIDPairing AddPlantRegistryKey
    AddRestrictedBuildFromLua AddSkillTreeKey AddSkinDLCInput AddSkinLinkInput AddSkinSetInput CancelGetAllItems
    ClearSkinsDataset Debug_ForceHeartbeatGift Debug_LocalGift ForceLoadOfflineCache GetAutoBoxItem LookupSkinname
    RefreshDLCSkinOwnership SetAchievementTempUnlocked SetCookBookValue SetGenericKVValue SetItemOpened
    SetLocalVanityItems SetPlantRegistryValue SetScrapbookValue SetSkillTreeValue
    SetStorageValueMulti StartGetAllItems`),
});

export const items = singleton("TheItems", "ItemServerProxy", "Klei's item server, which never answers.", {
  ...declareEach("GetBarterBuyPrice GetBarterSellPrice GetLevelForWXP GetWXPForLevel", answers(0)),
  ...declareEach("GetIAPDefs GetOwnedEntitlements", answers([])),
  IsBarterQueueEnabled: answers(false),
  ...inert(`BarterGainItem BarterLoseAllDuplicateItems BarterLoseDuplicateItems BarterLoseItem
    CancelBarterLoseAllDuplicateItems GetEventStatus OpenBox RedeemCode ReportCrowGame ReportCrowKidGame
    ReportEventProgress ReportRedbirdGame ReportSnowbirdGame SetupBarterLoseAllDuplicateItems StartPurchase SwapItems`),
});

export const leaderboards = singleton("TheLeaderboards", "EventLeaderboardProxy", "The scores of past events.", {});

export const gameService = singleton(
  "TheGameService",
  "GameService",
  "Achievements and presence.",
  inert("AwardAchievement NotifyPresence NotifyProgress RegisterAchievement"),
);
