-- An amount taken off the planar damage of each blow.
return require("components/shared/planar")("Defense")
