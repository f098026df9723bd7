import { answers, declareEach, inert } from "../declaration/methods.ts";
import { singleton } from "./singleton.ts";

const SCRAPBOOK_KEYS = Array.from({ length: 16 }, (_, index) => `AddScrapbook${index}Key`).join(" ");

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
     GetLocalPlantRegistry GetLocalScrapbook GetLocalScrapbook0 GetLocalSkillTree GetUnlockableItems
     GetUnopenedEntitlementItems GetUnopenedItems`,
    answers([]),
  ),
  ValidateWithSignature: answers(true),
  ...inert(SCRAPBOOK_KEYS),
  ...inert(`AddCookBookKey AddEmoji AddFreeItemForEveryone AddGenericKVKey AddItemIDPairing AddPlantRegistryKey
    AddRestrictedBuildFromLua AddSkillTreeKey AddSkinDLCInput AddSkinLinkInput AddSkinSetInput CancelGetAllItems
    ClearSkinsDataset Debug_ForceHeartbeatGift Debug_LocalGift ForceLoadOfflineCache GetAutoBoxItem LookupSkinname
    RefreshDLCSkinOwnership SetAchievementTempUnlocked SetCookBookValue SetGenericKVValue SetItemOpened
    SetLocalVanityItems SetPlantRegistryValue SetScrapbook0Value SetScrapbookValue SetSkillTreeValue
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

export const gameService = singleton(
  "TheGameService",
  "GameService",
  "Achievements and presence.",
  inert("AwardAchievement NotifyPresence NotifyProgress RegisterAchievement"),
);
