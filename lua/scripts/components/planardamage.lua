-- Damage that passes ordinary armour.
return require("components/shared/planar")("Damage")
