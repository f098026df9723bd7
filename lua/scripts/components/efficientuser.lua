-- Makes tools wear faster or slower in one character's hands, by action.
return require("components/shared/byaction")()
