import { answers, declareEach, inert, missing } from "../declaration/methods.ts";
import { component, remembered } from "./component.ts";

const VECTOR = "number x, number y, number z";
const SIZE = "number width, number height";

/** Nothing is drawn or laid out, but a widget gives back what it was told, since scripts compute with it. */
export const widgets = [
  component("UITransform", "A widget's place on the screen.", {
    ...remembered("SetPosition", "GetLocalPosition", VECTOR, 0, 0, 0),
    ...remembered("SetScale", "GetScale", VECTOR, 1, 1, 1),
    ...remembered("SetRotation", "GetRotation", "number", 0),
    GetWorldPosition: answers(0, 0, 0),
    GetWorldScale: answers(1, 1, 1),
    ...inert("ClearScissor SetFacing SetHAnchor SetMaxPropUpscale SetScaleMode SetScissor SetVAnchor UpdateTransform"),
  }),
  component("ImageWidget", "A picture on the screen.", {
    ...remembered("SetSize", "GetSize", SIZE, 64, 64),
    ...inert(`EnableEffectParams EnableEffectParams2 SetAlphaRange SetBlendMode SetEffect SetEffectParams
      SetEffectParams2 SetHAnchor SetRadiusForRayTraces SetTexture SetTextureHandle SetTint SetUVMode SetUVScale
      SetVAnchor`),
  }),
  component("TextWidget", "Text on the screen.", {
    ...remembered("SetString", "GetString", "string", ""),
    ...remembered("SetRegionSize", "GetRegionSize", SIZE, 1, 1),
    HasOverflow: answers(false),
    ...inert(`EnableWhitespaceWrap EnableWordWrap ResetRegionSize SetColour SetEditCursorColour SetFont SetHAnchor
      SetHorizontalSqueeze SetSize SetVAnchor ShowEditCursor`),
  }),
  component("TextEditWidget", "A text field.", {
    ...remembered("SetString", "GetString", "string", ""),
    ...remembered("SetEditCursorPos", "GetEditCursorPos", "integer", 0),
    ...inert("EnableScrollEditWindow OnControl OnKeyDown OnKeyUp OnTextInput SetForceUpperCase SetPassword"),
  }),
  component("VideoWidget", "A film, which is always over.", {
    ...remembered("SetSize", "GetSize", SIZE, 64, 64),
    IsDone: answers(true),
    ...inert("Load Pause Play SetAlphaRange SetHAnchor SetTint SetUVScale SetVAnchor Stop"),
  }),
  component("GraphicsOptions", "The display's settings.", {
    ...declareEach("IsBloomEnabled IsDistortionEnabled IsFullScreen IsSmallTexturesMode", answers(false)),
    ...missing(`GetCurrentDisplayModeID GetDisplayMode GetDisplayName GetFullscreenDisplayID
      GetFullscreenDisplayRefreshRate GetNumDisplayModes GetNumDisplays GetNumRefreshRates GetRefreshRate
      GetSmallTexturesModeSettingValue IsFullScreenEnabled SetDisplayMode SetFullScreen ToggleFullScreen`),
    ...inert(`DisableLightMapComponent DisableStencil EnableLightMapComponent EnableStencil SetBloomEnabled
      SetDistortionEnabled SetSmallTexturesMode`),
  }),
  component("TwitchOptions", "Broadcasting, which is off.", {
    ...declareEach("GetBroadcastingEnabled GetVisibleChatEnabled IsInitialized SupportedByPlatform", answers(false)),
    ...missing(`Forget GetChannelName GetChannelURL GetStreamingState GetStreamingStateString GetUserName
      IsPastInitializedState IsStreaming Login SaveSettings SetBroadcastingEnabled SetVisibleChatEnabled Start Stop
      ToggleStreaming`),
  }),
  component("AccountManager", "The Klei account, which is signed out.", {
    ...declareEach(
      "CommunicationSucceeded HasAuthToken HasSteamTicket IsBanned IsWaitingForResponse MustUpgradeClient",
      answers(false),
    ),
    ...inert("CancelLogin Login Logout VisitAccountPage"),
    ...missing("AddGameKeyToAccount CreateAccount GetToken GetUsername RecoverPassword TokenPurpose ValidateToken"),
  }),
];
