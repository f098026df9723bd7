-- Makes each stroke of some kinds of work count for more or less.
return require("components/shared/byaction")()
