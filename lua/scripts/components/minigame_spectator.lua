-- A creature that is watching a minigame.
return require("components/shared/attendance")("minigame_spectator", "SetWatchingMinigame")
