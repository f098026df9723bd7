import { createRequire } from "node:module";
import { TICKS_PER_SECOND } from "../../runtime/engine/clock.ts";
import type { Engine } from "../../runtime/engine/engine.ts";
import { bufferToBytes, bytesToBuffer, toBytes, toText } from "../../runtime/vm/bytes.ts";
import type { Bytes } from "../../runtime/vm/vm.ts";
import { answers, declareEach, inert, missing, simulated } from "../declaration/methods.ts";
import { data, optional, string } from "../declaration/parameters.ts";
import type { Methods } from "../declaration/types.ts";
import type { Host } from "../host.ts";
import { atlasContains } from "./art.ts";
import { printOrLog } from "./chatter.ts";
import { saveBuffer } from "./save-buffer.ts";

export function modFolders(host: Host): Bytes[] {
  return host.files.list("../mods").map(toBytes);
}

function zlib(): typeof import("node:zlib") {
  return createRequire(import.meta.url)("node:zlib");
}

function unzip(encoded: Bytes): Bytes {
  try {
    return bufferToBytes(zlib().inflateSync(Buffer.from(encoded, "base64"), { maxOutputLength: 2 ** 26 }));
  } catch {
    return "";
  }
}

const unchanged = simulated<Engine, [ReturnType<typeof data>]>(
  "Gives the text back as it is.",
  { takes: [data("text")], returns: "string" },
  (_host, _engine, text) => text,
);

const text: Methods<Engine> = {
  LuaPrint: simulated(
    "Prints a line. What the game's own scripts say goes to the verbose log.",
    { takes: [optional(string("line"))] },
    (host, _engine, line) => printOrLog(host, line ?? ""),
  ),
  ZipAndEncodeString: simulated(
    "Compresses a string into printable characters.",
    { takes: [string("text")], returns: "string" },
    (_host, _engine, plain) => zlib().deflateSync(bytesToBuffer(plain)).toString("base64"),
  ),
  DecodeAndUnzipString: simulated(
    "Undoes `ZipAndEncodeString`; anything else gives an empty string.",
    { takes: [string("encoded")], returns: "string" },
    (_host, _engine, encoded) => unzip(encoded),
  ),
  ...declareEach("ApplyLocalWordFilter ApplyWordFilter DecodeKleiData", unchanged),
  ...saveBuffer,
};

const modsAndAssets: Methods<Engine> = {
  GetModDirectoryNames: simulated("The mods' folder names.", { returns: "string[]" }, modFolders),
  AtlasContains: simulated(
    "Whether an atlas has an image of that name. One that is only assumed to exist has whatever the game's scripts name.",
    { takes: [optional(string("atlas")), optional(string("image"))], returns: "boolean" },
    (host, _engine, atlas, image) =>
      atlas !== undefined && image !== undefined && atlasContains(host, toText(atlas), image),
  ),
  GetFileModificationTime: answers(0),
  ...declareEach("GetWorkshopVersion GetWorkshopVersionCompatible", answers("")),
  TryLockModDir: answers(true),
  ...declareEach(
    `GetClientModsDownloading GetServerModsDownloading IsDLCEnabled IsDLCInstalled QueueDownloadTempMod
     ShouldWarnModsLoaded`,
    answers(false),
  ),
  ...inert(`AddBatchVerifyFileExists AddTextureToStreamingGroup AdjustFontAdvance CleanAllMods ClearFileSystemAliases
    LoadFont LoadKlumpFile LoadKlumpString LoadPrefabs LockModDir OnAssetPathResolve PauseFileExistsAsync PreloadFile
    PurgeLuaFileCache QueryTopMods QueryWorkshopModName RAILGetModDetailPage RegisterPrefab ReskinEntity SetDLCEnabled
    SetupFontFallbacks StartDownloadTempMods StartFileExistsAsync StartWorkshopQuery SubscribeToMod UnloadAllPrefabs
    UnloadFont UnloadPrefabs UnlockModDir UnregisterAllPrefabs UnregisterPrefabs UpdateWorkshopMod
    VerifyFileExistsAsync VerifyModVersions AbortFileExistsAsync`),
};

const screenAndSound: Methods<Engine> = {
  ...declareEach("GetScreenSize GetViewportSize GetWindowSize", answers(1280, 720)),
  ...declareEach("GetPosition GetScreenPos", answers(0, 0)),
  ...declareEach("GetDigitalControl GetIsSplitScreen GetMouseButtonState IsKeyDown IsNetbookMode", answers(false)),
  ProjectScreenPos: answers(0, 0, 0),
  GetEntitiesAtScreenPoint: answers([]),
  GetEntityAtScreenPoint: answers(undefined),
  GetFPS: answers(TICKS_PER_SECOND),
  ...declareEach("HasWindowFocus IsPlaying", answers(true)),
  GetAnalogControl: answers(0),
  GetSoundVolume: answers(1),
  GetClipboardData: answers(""),
  ...inert(`ClearDSP ClearInput HandleAllSnowSymbols RemapSoundEvent RenderOneFrame SetActiveAreaCenterpoint
    SetCameraDir SetCameraFOV SetCameraPos SetCameraUp SetErosionTexture SetHighPassFilter SetHoloTexture SetListener
    SetLowPassFilter SetNetbookMode SetRenderPassDefaultEffect SetReverbPreset SetSoundVolume SetUIRoot
    SetVisualAmbientColour StopAllSounds UpdateDeviceCaps UpdateRenderExtents ClearAllDSP TurnOffReverb
    HideAnimOnEntitiesWithTag ShowAnimOnEntitiesWithTag`),
  ...missing("GetGroundViewDirection"),
};

const platform: Methods<Engine> = {
  ...declareEach(
    `CanReadConfigurationDirectory CanWriteConfigurationDirectory HasEnoughFreeDiskSpace HasPlayerSkeletons
     HasValidLogFile IsAppDataWritable IsDocumentsWritable`,
    answers(true),
  ),
  ...declareEach(
    `GetDataCollectionSetting GetUserHasLicenseForApp HasMOTDImage IsBorrowed IsDemoExpired IsLoggedOn
     IsSteamChinaClient ShouldPlayIntroMovie IsDataCollectionDisabled`,
    answers(false),
  ),
  ...declareEach("GetBuildDate GetMOTDQueryURL GetSteamBetaBranchName GetUsersName", answers("")),
  ...declareEach("GetLocalSetting GetSetting GetStashedPlayInstance GetMOTDImage", answers(undefined)),
  ...declareEach("GetSteamAppID GetSteamIDNumber", answers(0)),
  GetGameID: answers("DST"),
  GetNumLaunches: answers(2),
  GetSaveFiles: answers([]),
  GetUserPresetFiles: answers([], []),
  ...inert(`DownloadMOTDImage EnsureShardIndexPathExists FileBugReport ForceAbort LoadMOTDImage LogBulkMetric
    OpenDocumentsFolder OpenSaveFolder QueryServer QueryStats Quit ReportAction ResetError SendCommandToInstance
    SendGameStat SendHardwareStats SendJSMessage SendProfileStats SendUITrigger SetDataCollectionSetting
    SetInstanceParameters SetSetting StashPlayInstance DownloadMOTDImages RequestPlayerID SetMOTDTarget`),
  ...missing(`ConvertSlotToCloudOrLocal CopyLegacySessionToSlot DuplicateSlot GenerateNewWorld
    GetFolderForCloudSaveSlot GetNextCloudSaveSlot LoadUserFile UserChooseDirectory`),
};

const debugging: Methods<Engine> = {
  ...declareEach("GetDebugPhysicsRenderEnabled GetDebugRenderEnabled IsDebugPaused ShouldInitDebugger", answers(false)),
  ...inert(`DumpMemoryStats PrintTextureInfo Profile ProfilerPop ProfilerPush SetDebugCameraRotation
    SetDebugCameraTarget SetDebugPhysicsRenderEnabled SetDebugRenderEnabled SetMemInfoTrackingInterval
    SetMemoryTracking Step ToggleDebugCamera ToggleDebugPause ToggleDebugTexture ToggleFrameProfiler TogglePause
    TogglePerfGraph UpdateDebugTexture ValidateLineNumber DebugPause DebugPushJsonMessage DebugStringScreen DumpMemInfo
    MemTrackerPop MemTrackerPush PrintLoadedTextureInfo ToggleDataProfiler ValidateHeap`),
  ...missing("Crash Hook"),
};

/** The methods of `TheSim` that have nothing to do with the simulation. */
export const simServices: Methods<Engine> = { ...text, ...modsAndAssets, ...screenAndSound, ...platform, ...debugging };
