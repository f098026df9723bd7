import { answers, declareEach, inert } from "../declaration/methods.ts";
import { singleton } from "./singleton.ts";

export const inputProxy = singleton("TheInputProxy", "InputProxy", "Input devices: one keyboard, never touched.", {
  ...declareEach(
    `HasMappingChanged IsAnyControllerActive IsAnyControllerConnected IsControllerLoggedIn IsInputDeviceConnected
     IsInputDeviceEnabled IsMainUserChanged OpenVirtualKeyboard`,
    answers(false),
  ),
  ...declareEach("GetInputDeviceType GetLastActiveControllerIndex", answers(0)),
  IsAnyInputDeviceConnected: answers(true),
  GetInputDeviceCount: answers(1),
  GetInputDeviceName: answers("Keyboard"),
  GetOSCursorPos: answers(0, 0),
  ...inert(`AddVibration ApplyControlMapping CancelMapping CloseVirtualKeyboard CopyControlMapping EnableInputDevice
    EnableVibration FlushInput GetLocalizedControl LoadControls LoadCurrentControlMapping LoadDefaultControlMapping
    LogSecondaryUserAsync LogUserAsync MapControl RemoveVibration SaveControls SetCursorVisible SetOSCursorPos
    StartMappingControls StopMappingControls StopVibration UnMapControl`),
});

export const debugPanels = singleton("TheRawImgui", "RawImgui", "The developers' panels, which are off.", {
  IsImguiEnabled: answers(false),
});

export const haptics = singleton(
  "TheHaptics",
  "Haptics",
  "Controller vibration.",
  inert("EnableVibration PauseEffects RegisterEffect UpdateDevice"),
);

export const systemService = singleton(
  "TheSystemService",
  "SystemService",
  "Storage and other services of the platform.",
  {
    ...declareEach("HasFocus IsAutosaveEnabled IsStorageAvailable IsStorageEnabled", answers(true)),
    ...declareEach("DidBugReportSucceed IsBugReportRunning IsDisplaySafeAreaAdjusted", answers(false)),
    GetBugReportUserCode: answers(""),
    GetLanguage: answers(0),
    GetLastOperation: answers(0, 0),
    ...inert(`AdjustDisplaySafeArea ClearLastOperation EnableAutosave EnableStorage GotoSkinDLCStorePage
    OverwriteStorage PrepareStorage RetryOperation SetStalling StartDedicatedServers StopDedicatedServers
    FileBugReport GotoStorePageROG`),
  },
);

export const manifestManager = singleton(
  "ManifestManager",
  "ManifestManager",
  "Lists of a mod's files. Vivarium looks at the files themselves.",
  inert("AddFileToModManifest LoadModManifest UnloadModManifest"),
);

export const shadeRenderer = singleton("ShadeRenderer", "ShadeRenderer", "The shadows of tree canopies.", {
  ...declareEach("CreateShadeType SpawnShade", answers(0)),
  ...inert(`Enable RemoveShade SetShadeMaxRotation SetShadeMaxTranslation SetShadeRotationSpeed SetShadeStrength
    SetShadeTexture SetShadeTranslationSpeed Update`),
});
