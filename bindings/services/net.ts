import type { Engine } from "../../runtime/engine/engine.ts";
import { answers, declareEach, inert, missing, simulated } from "../declaration/methods.ts";
import type { Methods } from "../declaration/types.ts";
import { clients } from "./net-clients.ts";
import { messages } from "./net-messages.ts";
import { remoteCalls } from "./net-rpc.ts";
import { sessions } from "./net-sessions.ts";
import { modFolders } from "./sim-services.ts";
import { singleton } from "./singleton.ts";

const role: Methods<Engine> = {
  ...declareEach(
    "GetIsServer GetIsMasterSimulation GetIsHosting GetIsServerAdmin IsDedicated",
    simulated("True on the server.", { returns: "boolean" }, (_host, engine: Engine) => engine.role === "server"),
  ),
  GetIsClient: simulated("True on a client.", { returns: "boolean" }, (_host, engine) => engine.role === "client"),
  GetServerModNames: simulated("The mods' folder names.", { returns: "string[]" }, modFolders),
};

const serverSettings: Methods<Engine> = {
  ...declareEach("GetServerIsDedicated IsDedicatedOfflineCluster GetServerHasPresentAdmin", answers(true)),
  ...declareEach("GetAllowIncomingConnections GetAllowNewPlayersToConnect", answers(true)),
  ...declareEach(
    `GetAutosaverEnabled GetDefaultClanAdmins GetDefaultClanOnly GetDefaultEncodeUserPath GetDefaultFriendsOnlyServer
     GetDefaultLANOnlyServer GetDefaultPvpSetting GetDefaultVoteEnabled GetDeferredServerShutdownRequested
     GetIsServerOwner GetPVPEnabled GetServerClanAdmins GetServerClanOnly GetServerEvent GetServerFriendsOnly
     GetServerHasPassword GetServerIsClientHosted GetServerLANOnly GetServerModsEnabled GetServerPVP IsOnlineMode
     IsServerPaused TryDefaultEncodeUserPath`,
    answers(false),
  ),
  ...declareEach(
    `GetDefaultClanID GetDefaultServerDescription GetDefaultServerPassword GetServerClanID GetServerDescription`,
    answers(""),
  ),
  ...declareEach("GetDefaultGameMode GetServerGameMode GetServerPlaystyle", answers("survival")),
  ...declareEach("GetDefaultServerName GetServerName", answers("Vivarium")),
  ...declareEach("GetDefaultMaxPlayers GetServerMaxPlayers", answers(6)),
  ...declareEach("GetDefaultServerIntention GetServerIntention", answers("cooperative")),
  GetDefaultServerLanguage: answers("en"),
  GetLanguageCode: answers("english"),
  GetCountryCode: answers("US"),
  GetItemsBranch: answers("release"),
  ...inert(`SetAllowIncomingConnections SetAllowNewPlayersToConnect SetAutopaused SetDefaultGameMode
    SetDefaultMaxPlayers SetDefaultPvpSetting SetDefaultServerName SetGameData SetIsMatchStarting SetIsWorldResetting
    SetIsWorldSaving SetSeason SetServerPaused SetServerPlaystyle SetServerTags SetWorldGenData SetDefaultClanInfo
    SetDefaultFriendsOnlyServer SetDefaultLANOnlyServer SetDefaultServerDescription SetDefaultServerIntention
    SetDefaultServerLanguage SetDefaultServerPassword SetDeferredServerShutdownRequested SetServerPassword`),
};

/** Lobbies, listings, parties, votes, bans and downloads: all that needs another computer. */
const outsideWorld: Methods<Engine> = {
  ...declareEach(
    `CanSendInvitation GetChildProcessError GetServerListingReadDirty HasPendingConnection IsClanIDValid
     IsConsecutiveMatchForPlayer IsNetIDPlatformValid IsNetOverlayEnabled IsSearchingServers IsVoiceActive
     IsWhiteListed JoinServerResponse StartClient StartServer AutoJoinLanServer HasCachedUserID`,
    answers(false),
  ),
  ...declareEach(
    `GetBlacklist GetFriendsList GetNetUpdates GetNetworkStatistics GetPartyChatHistory GetPartyTable
     GetServerListings GetServerModsDescription`,
    answers([]),
  ),
  ...declareEach("GetAveragePing GetPing GetChildProcessStatus GetCloudServerRequestState", answers(0)),
  ...inert(`AnnounceVoteResult Ban BanForTime BeginServerModSetup CancelCloudServerRequest DeleteCluster DiceRoll
    Disconnect DoneLoadingMap DownloadServerDetails DownloadServerMods GetClientMetricsForUser GetNetIdForUser
    GetServerListing GetServerListingFromActualIndex InviteToParty JoinParty Kick LeaveParty LoadPermissionLists
    NotifyAuthenticationFailure NotifyLoadingState PartyChat ReportListing SearchLANServers SearchServers
    SendInvitation SendLobbyCharacterRequestToServer SendRemoteExecute SendResumeRequestToServer SendSlashCmdToServer
    SendSpawnRequestToServer SendWorldResetRequestToServer SendWorldRollbackRequestToServer
    SendWorldSaveRequestToMaster ServerModCollectionSetup ServerModSetup ServerModsDownloadCompleted SetBlacklist
    SetCheckVersionOnQuery SetIsClientInWorld SetLobbyCharacter SetPlayerMuted SetQuietBackendErrorsReason
    StartCloudServerRequestProcess StartInvite StartVote StopSearchingServers StopVote UpdatePlayingWithFriends
    ViewNetFriends ViewNetProfile Vote AddToWhiteList AllowConnections OnPlayerHistoryUpdated PrintNetwork
    RemoveFromWhiteList SetCloudServerInitiatorUserId SetPartyServer StopBroadcastingServer ToggleLANDebugging`),
  ...missing("AdvanceFrame EncodeUserPath GenerateClusterToken GetCloudServerId"),
};

export const net = singleton("TheNet", "NetworkProxy", "An offline dedicated server, or a client of one.", {
  ...role,
  ...serverSettings,
  ...clients,
  ...messages,
  ...remoteCalls,
  ...sessions,
  ...outsideWorld,
});
