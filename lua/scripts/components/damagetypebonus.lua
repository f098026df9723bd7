-- More damage to targets with certain tags.
return require("components/shared/bytag")("Bonus")
