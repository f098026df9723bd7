-- Less damage from attackers and weapons with certain tags.
return require("components/shared/bytag")("Resist")
